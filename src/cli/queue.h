/* The blocks of a batch on their way from the reading thread, through the workers, to the output,
 * which they reach in the order in which they were read. */
#ifndef CLI_QUEUE_H
#define CLI_QUEUE_H

#include "cli/block.h"
#include "cli/progress.h"

#include <pthread.h>

typedef struct {
    pthread_mutex_t lock;
    pthread_cond_t has_room, has_work, has_moved;
    Block *blocks; /* a ring */
    size_t size;
    uint64_t filled, taken, written; /* blocks so far */
    unsigned lines_per_block, most_lines_per_block;
    bool is_closed;  /* no more will be filled */
    bool is_stopped; /* no more will be written */
    bool is_writing;

    /* These belong to the thread whose turn it is to write. */
    Progress progress;
    unsigned verdicts;
} Queue;

/* False if memory ran out. */
bool queue_init(Queue *queue, size_t size);
void queue_free(Queue *queue);

/* For the reader: waits for an empty block, and says how many lines to put in it. NULL once the
 * queue has stopped. */
Block *queue_reserve(Queue *queue, unsigned *lines);
void queue_publish(Queue *queue);
void queue_close(Queue *queue);

/* For a worker: waits for a block. NULL when there will be no more. */
Block *queue_take(Queue *queue);
/* Waits for the block's turn, and writes what it has so far. False if the queue has stopped. */
bool queue_write_early(Queue *queue, Block *block);
/* Gives the block back after so many seconds of work. If it has lines that were not reported, it
 * is the last to be written. */
void queue_finish(Queue *queue, Block *block, double seconds);

#endif
