#include "cli/block.h"

#include "cli/output.h"

#include <string.h>

typedef struct {
    size_t after_results, length;
    CatparseWriter *write;
} Message;

bool block_add_line(Block *block, const Line *line) {
    const size_t heading_size = line->heading ? strlen(line->heading) + 1 : 0;
    if (!buffer_reserve(&block->lines, sizeof *line + line->length + heading_size))
        return false;
    buffer_put(&block->lines, line, sizeof *line);
    buffer_put(&block->lines, line->text, line->length);
    if (line->heading)
        buffer_put(&block->lines, line->heading, heading_size);
    block->line_count++;
    return true;
}

bool block_next_line(const Block *block, size_t *offset, Line *line) {
    if (*offset == block->lines.length)
        return false;
    const char *const start = block->lines.bytes + *offset;
    memcpy(line, start, sizeof *line);
    line->text = start + sizeof *line;
    line->heading = line->heading ? line->text + line->length : NULL;
    *offset += sizeof *line + line->length + (line->heading ? strlen(line->heading) + 1 : 0);
    return true;
}

bool block_add_output(Block *block, CatparseWriter *write, CatparseChannel channel,
                      const char *bytes, size_t length) {
    const Message message = {block->results.length, length, write};
    Buffer *const buffer = channel == CATPARSE_MESSAGES ? &block->messages : &block->results;
    if (!buffer_reserve(buffer, sizeof message + length))
        return false;
    if (channel == CATPARSE_MESSAGES)
        buffer_put(buffer, &message, sizeof message);
    buffer_put(buffer, bytes, length);
    return true;
}

OutputMark block_mark(const Block *block) {
    return (OutputMark){block->results.length, block->messages.length};
}

void block_drop_output(Block *block, OutputMark since) {
    block->results.length = since.results;
    block->messages.length = since.messages;
}

static bool write_results(const Block *block, size_t from, size_t to) {
    return from == to ||
           write_directly(NULL, CATPARSE_RESULTS, block->results.bytes + from, to - from);
}

bool block_write(Block *block) {
    bool written = true;
    size_t done = 0;
    Message message;
    for (size_t at = 0; written && at < block->messages.length;
         at += sizeof message + message.length) {
        memcpy(&message, block->messages.bytes + at, sizeof message);
        written = write_results(block, done, message.after_results) &&
                  message.write(NULL, CATPARSE_MESSAGES,
                                block->messages.bytes + at + sizeof message, message.length);
        done = message.after_results;
    }
    written = written && write_results(block, done, block->results.length);
    block_drop_output(block, (OutputMark){0});
    return written;
}

void block_clear(Block *block) {
    block->lines.length = 0;
    block_drop_output(block, (OutputMark){0});
    block->line_count = block->verdicts = block->reported = block->unexpected = 0;
    block->is_done = false;
}

void block_free(Block *block) {
    buffer_free(&block->lines);
    buffer_free(&block->results);
    buffer_free(&block->messages);
}
