#include "cli/batch.h"

#include "cli/machine.h"
#include "cli/once.h"
#include "cli/output.h"
#include "cli/queue.h"
#include "cli/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Past MOST_OUTPUT_HELD, a block waits for its turn and is written while it is being made. */
enum { BLOCKS_PER_JOB = 4, MOST_INPUT_HELD = 64 << 10, MOST_OUTPUT_HELD = 1 << 20 };
enum { LONGEST_WARNING = 1024 };

typedef struct {
    Queue *queue;
    const char *file;
    CatparseParser *parser;
    pthread_t thread;
    Block *block;
    bool record_has_begun; /* a part of the current record has been written */
    char apart[CACHE_LINE];
} Worker;

typedef struct {
    Queue queue;
    const char *file;
    CatparseLineKind kind;
    CatparseLines *lines;
    bool has_ended;
    bool lists_clauses_if_empty; /* --show-clauses came with a grammar alone */
    const char *failure;         /* why the input could not be read to its end */
    Worker *workers;
    unsigned jobs, threads;
} Batch;

static bool hold(Worker *worker, CatparseWriter *write, CatparseChannel channel, const char *bytes,
                 size_t length) {
    Block *const block = worker->block;
    const bool has_room = block->results.length + block->messages.length < MOST_OUTPUT_HELD;
    if (has_room && block_add_output(block, write, channel, bytes, length))
        return true;
    worker->record_has_begun = true;
    return queue_write_early(worker->queue, block) && write(NULL, channel, bytes, length);
}

static bool hold_output(void *worker, CatparseChannel channel, const char *bytes, size_t length) {
    return hold(worker, write_directly, channel, bytes, length);
}

/* Repeats are dropped in the order of the lines, so that the number of jobs makes no difference. */
static bool hold_slip(void *worker, CatparseChannel channel, const char *bytes, size_t length) {
    return hold(worker, write_once, channel, bytes, length);
}

static void warn_of(Worker *worker, const Line *line) {
    char text[LONGEST_WARNING];
    snprintf(text, sizeof text, "%.512s:%" PRIu32 ": warning: %s\n", worker->file, line->number,
             line->warning);
    make_harmless(text);
    hold_output(worker, CATPARSE_MESSAGES, text, strlen(text));
}

/* An interrupted record is dropped, unless it is too late for that: then it has been closed. */
static bool report_line(Worker *worker, const Line *line) {
    Block *const block = worker->block;
    if (block->results.length + block->messages.length >= MOST_OUTPUT_HELD / 2 &&
        !queue_write_early(worker->queue, block))
        return false;
    if (line->warning)
        warn_of(worker, line);
    const OutputMark start = block_mark(block);
    worker->record_has_begun = false;
    const CatparseStatus verdict =
        line->kind == CATPARSE_CORPUS_LINE
            ? catparse_report_example(worker->parser, line->heading, worker->file, line->number,
                                      line->text, line->length)
            : catparse_report_line(worker->parser, line->kind, worker->file, line->number,
                                   line->text, line->length);
    if (is_interrupted()) {
        if (!worker->record_has_begun)
            block_drop_output(block, start);
        return false;
    }
    block->verdicts |= 1U << verdict;
    block->unexpected += verdict != CATPARSE_DERIVABLE;
    return true;
}

static void work_on(Worker *worker, Block *block) {
    const double started = seconds_now();
    worker->block = block;
    Line line;
    for (size_t offset = 0; block_next_line(block, &offset, &line) && report_line(worker, &line);)
        block->reported++;
    queue_finish(worker->queue, block, seconds_now() - started);
}

static void *work(void *context) {
    Worker *const worker = context;
    for (Block *block; (block = queue_take(worker->queue));)
        work_on(worker, block);
    return NULL;
}

static void read_line(Batch *batch, Block *block) {
    const char *text;
    size_t length;
    const CatparseRead read = catparse_lines_next(batch->lines, &text, &length);
    if (read == CATPARSE_READ_LINE || read == CATPARSE_READ_OVERLONG) {
        const Line line = {read == CATPARSE_READ_LINE ? batch->kind : CATPARSE_OVERLONG_LINE,
                           catparse_lines_number(batch->lines),
                           text,
                           length,
                           catparse_lines_heading(batch->lines),
                           catparse_lines_warning(batch->lines)};
        if (!block_add_line(block, &line))
            batch->failure = strerror(ENOMEM);
    } else if (read == CATPARSE_READ_FAILED) {
        batch->failure = text;
    }
    batch->has_ended = read == CATPARSE_READ_END || batch->failure;
}

/* Lines that have come are not kept waiting for those that have not. */
static bool fill(Batch *batch, Block *block, unsigned lines) {
    while (!batch->has_ended && !is_interrupted() && block->line_count < lines &&
           block->lines.length < MOST_INPUT_HELD &&
           (block->line_count == 0 || catparse_lines_ready(batch->lines)))
        read_line(batch, block);
    return block->line_count > 0;
}

/* Signals are left to the reading thread, which they have to wake. If the system grants fewer
 * threads than were asked for, or none, the batch goes on with those. */
static void start_threads(Batch *batch, size_t usable_stack) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return;
    sigset_t signals, before;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &signals, &before);
    const size_t stack_size = thread_stack_size(usable_stack);
    const unsigned most = affordable_threads(batch->jobs, stack_size);
    if (pthread_attr_setstacksize(&attributes, stack_size) == 0)
        for (Worker *worker = batch->workers;
             batch->threads < most &&
             pthread_create(&worker->thread, &attributes, work, worker) == 0;
             worker++)
            batch->threads++;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
}

static void process_lines(Batch *batch) {
    Queue *const queue = &batch->queue;
    unsigned lines;
    for (Block *block; (block = queue_reserve(queue, &lines)) && fill(batch, block, lines);) {
        queue_publish(queue);
        if (batch->threads == 0)
            work_on(batch->workers, queue_take(queue));
    }
    queue_close(queue);
    for (unsigned i = 0; i < batch->threads; i++)
        pthread_join(batch->workers[i].thread, NULL);
    progress_make_way(&queue->progress, true);
}

/* Bad input outranks a mismatch, and that a line whose answer is not known. */
static int exit_code(unsigned verdicts) {
    static const CatparseStatus ranks[] = {CATPARSE_ERROR, CATPARSE_UNDERIVABLE, CATPARSE_LIMIT};
    for (size_t i = 0; i < sizeof ranks / sizeof *ranks; i++)
        if (verdicts & (1U << ranks[i]))
            return (int)ranks[i];
    return 0;
}

static int report_batch(Batch *batch, const CatparseSettings *settings) {
    CatparseParser *const first = batch->workers[0].parser;
    catparse_write_to(first, write_directly, NULL);
    catparse_begin_document(first, batch->file);
    for (unsigned i = 0; i < batch->jobs; i++) {
        catparse_write_to(batch->workers[i].parser, hold_output, &batch->workers[i]);
        catparse_warn_to(batch->workers[i].parser, hold_slip, &batch->workers[i]);
    }
    if (batch->jobs > 1)
        start_threads(batch, (size_t)catparse_get(settings, CATPARSE_STACK_BYTES));
    process_lines(batch);
    catparse_write_to(first, write_directly, NULL);
    for (unsigned i = 1; i < batch->jobs; i++)
        catparse_add_totals(first, batch->workers[i].parser);
    if (batch->failure)
        complain("cannot read '%s': %s", batch->file, batch->failure);
    else if (batch->lists_clauses_if_empty && catparse_lines_number(batch->lines) == 0 &&
             !is_interrupted())
        batch->queue.verdicts = 1U << catparse_report_clauses(first);
    else if (!is_interrupted())
        catparse_report_totals(first);
    else if (output_is_sound())
        complain("interrupted after %" PRIu64 " lines", batch->queue.progress.lines);
    catparse_end_document(first);
    return batch->failure ? CATPARSE_ERROR : exit_code(batch->queue.verdicts);
}

static bool hire_workers(Batch *batch, const CatparseGrammar *grammar,
                         const CatparseSettings *settings) {
    batch->workers = calloc(batch->jobs, sizeof(Worker));
    for (unsigned i = 0; batch->workers && i < batch->jobs; i++) {
        batch->workers[i] =
            (Worker){&batch->queue, batch->file, .parser = catparse_parser_new(grammar, settings)};
        if (!batch->workers[i].parser)
            return false;
    }
    return batch->workers != NULL;
}

int run_batch(const Command *command, const CatparseGrammar *grammar, const char *path,
              CatparseLineKind kind) {
    const bool is_standard_input = strcmp(path, "-") == 0;
    const int descriptor = is_standard_input ? STDIN_FILENO : open(path, O_RDONLY);
    if (descriptor < 0) {
        complain("cannot read '%s': %s", path, strerror(errno));
        return CATPARSE_ERROR;
    }
    const bool is_corpus =
        kind == CATPARSE_CORPUS_LINE && !catparse_get(command->settings, CATPARSE_REALIZE);
    Batch batch = {.file = is_standard_input ? "<stdin>" : path,
                   .kind = kind,
                   .lines = is_corpus ? catparse_corpus_new(descriptor, grammar)
                                      : catparse_lines_new(descriptor),
                   .lists_clauses_if_empty = command->input == INPUT_OPERANDS &&
                                             catparse_get(command->settings, CATPARSE_SHOW_CLAUSES),
                   .jobs = command->jobs};
    int status;
    if (batch.lines && hire_workers(&batch, grammar, command->settings) &&
        queue_init(&batch.queue, batch.jobs > 1 ? (size_t)BLOCKS_PER_JOB * batch.jobs : 1)) {
        defer_termination();
        status = report_batch(&batch, command->settings);
        queue_free(&batch.queue);
    } else {
        status = out_of_memory();
    }
    for (unsigned i = 0; batch.workers && i < batch.jobs; i++)
        catparse_parser_free(batch.workers[i].parser);
    free(batch.workers);
    catparse_lines_free(batch.lines);
    if (!is_standard_input)
        close(descriptor);
    return status;
}
