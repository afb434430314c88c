#include "cli/queue.h"

#include "cli/signals.h"

#include <stdlib.h>

/* A block should be long enough to hide the cost of handing it round, and short enough to share
 * the work evenly. On a screen, each line is shown as soon as it is done. */
enum { MOST_LINES_PER_BLOCK = 256 };
#define SECONDS_PER_BLOCK 0.004

bool queue_init(Queue *queue, size_t size) {
    *queue = (Queue){.blocks = calloc(size, sizeof(Block)), .size = size, .lines_per_block = 1};
    if (!queue->blocks)
        return false;
    pthread_mutex_init(&queue->lock, NULL);
    pthread_cond_init(&queue->has_room, NULL);
    pthread_cond_init(&queue->has_work, NULL);
    pthread_cond_init(&queue->has_moved, NULL);
    progress_start(&queue->progress);
    queue->most_lines_per_block = queue->progress.shares_screen ? 1 : MOST_LINES_PER_BLOCK;
    return true;
}

void queue_free(Queue *queue) {
    for (size_t i = 0; i < queue->size; i++)
        block_free(&queue->blocks[i]);
    free(queue->blocks);
    pthread_mutex_destroy(&queue->lock);
    pthread_cond_destroy(&queue->has_room);
    pthread_cond_destroy(&queue->has_work);
    pthread_cond_destroy(&queue->has_moved);
}

static Block *block_at(const Queue *queue, uint64_t position) {
    return &queue->blocks[position % queue->size];
}

Block *queue_reserve(Queue *queue, unsigned *lines) {
    pthread_mutex_lock(&queue->lock);
    while (!queue->is_stopped && queue->filled - queue->written == queue->size)
        pthread_cond_wait(&queue->has_room, &queue->lock);
    Block *const block = queue->is_stopped ? NULL : block_at(queue, queue->filled);
    *lines = queue->lines_per_block;
    pthread_mutex_unlock(&queue->lock);
    return block;
}

void queue_publish(Queue *queue) {
    pthread_mutex_lock(&queue->lock);
    queue->filled++;
    pthread_cond_signal(&queue->has_work);
    pthread_mutex_unlock(&queue->lock);
}

void queue_close(Queue *queue) {
    pthread_mutex_lock(&queue->lock);
    queue->is_closed = true;
    pthread_cond_broadcast(&queue->has_work);
    pthread_mutex_unlock(&queue->lock);
}

Block *queue_take(Queue *queue) {
    pthread_mutex_lock(&queue->lock);
    while (!queue->is_stopped && !queue->is_closed && queue->taken == queue->filled)
        pthread_cond_wait(&queue->has_work, &queue->lock);
    Block *const block =
        queue->is_stopped || queue->taken == queue->filled ? NULL : block_at(queue, queue->taken++);
    pthread_mutex_unlock(&queue->lock);
    return block;
}

static void stop(Queue *queue) {
    queue->is_stopped = true;
    atomic_store(interrupt_flag(), true);
    pthread_cond_signal(&queue->has_room);
    pthread_cond_broadcast(&queue->has_work);
    pthread_cond_broadcast(&queue->has_moved);
}

/* Called with the lock, which it lets go of while it writes. */
static void write_block(Queue *queue, Block *block) {
    queue->is_writing = true;
    pthread_mutex_unlock(&queue->lock);
    if (block->results.length > 0 || block->messages.length > 0)
        progress_make_way(&queue->progress, block->messages.length > 0);
    const bool written = block_write(block);
    if (block->is_done) {
        queue->verdicts |= block->verdicts;
        progress_add(&queue->progress, block->reported, block->unexpected);
    }
    pthread_mutex_lock(&queue->lock);
    queue->is_writing = false;
    if (!written)
        stop(queue);
}

bool queue_write_early(Queue *queue, Block *block) {
    pthread_mutex_lock(&queue->lock);
    while (!queue->is_stopped && block != block_at(queue, queue->written))
        pthread_cond_wait(&queue->has_moved, &queue->lock);
    if (!queue->is_stopped)
        write_block(queue, block);
    const bool goes_on = !queue->is_stopped;
    pthread_mutex_unlock(&queue->lock);
    return goes_on;
}

static void adapt_block_size(Queue *queue, unsigned lines, double seconds) {
    unsigned size = 2 * queue->lines_per_block;
    if (seconds * size > SECONDS_PER_BLOCK * lines)
        size = 1 + (unsigned)(SECONDS_PER_BLOCK * lines / seconds);
    queue->lines_per_block =
        size < queue->most_lines_per_block ? size : queue->most_lines_per_block;
}

static Block *next_to_write(const Queue *queue) {
    Block *const block = block_at(queue, queue->written);
    return !queue->is_stopped && !queue->is_writing && queue->written < queue->taken &&
                   block->is_done
               ? block
               : NULL;
}

/* The reader is woken to fill several blocks at a time, since it has to take a worker's core. */
static bool needs_filling(const Queue *queue) {
    return queue->filled - queue->taken <= queue->size / 4 &&
           queue->filled - queue->written < queue->size;
}

void queue_finish(Queue *queue, Block *block, double seconds) {
    pthread_mutex_lock(&queue->lock);
    block->is_done = true;
    adapt_block_size(queue, block->line_count, seconds);
    for (Block *next; (next = next_to_write(queue));) {
        write_block(queue, next);
        if (next->reported < next->line_count)
            stop(queue);
        block_clear(next);
        queue->written++;
        pthread_cond_broadcast(&queue->has_moved);
    }
    if (needs_filling(queue))
        pthread_cond_signal(&queue->has_room);
    pthread_mutex_unlock(&queue->lock);
}
