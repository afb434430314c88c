#include "cli/output.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { LONGEST_TEXT = 2048, USUAL_WIDTH = 80, USUAL_HEIGHT = 24, KILLED_BY = 128 };

/* Like the streams themselves, this belongs to the process. One thread writes at a time. */
static struct {
    int error; /* of the first write to standard output that failed */
    When colour;
} streams;

bool write_fully(int descriptor, const char *bytes, size_t length) {
    while (length > 0) {
        const ssize_t written = write(descriptor, bytes, length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

bool colour_suits_terminal(void) {
    const char *const refusal = getenv("NO_COLOR"), *const terminal = getenv("TERM");
    return !(refusal && *refusal) && !(terminal && strcmp(terminal, "dumb") == 0);
}

void colour_messages(When when) {
    streams.colour = when;
}

static struct winsize terminal_size(int descriptor) {
    struct winsize size = {0};
    if (ioctl(descriptor, TIOCGWINSZ, &size) != 0)
        return (struct winsize){0};
    size.ws_col = size.ws_col ? size.ws_col : USUAL_WIDTH;
    size.ws_row = size.ws_row ? size.ws_row : USUAL_HEIGHT;
    return size;
}

unsigned terminal_width(int descriptor) {
    return terminal_size(descriptor).ws_col;
}

unsigned terminal_height(int descriptor) {
    return terminal_size(descriptor).ws_row;
}

/* The coloured form of the word of severity with which the bytes begin, if they do. */
static const char *severity_at(const char *bytes, size_t left, size_t *length) {
    static const struct {
        const char *plain, *coloured;
    } words[] = {{": error:", ": \033[1;31merror:\033[0m"},
                 {": warning:", ": \033[1;35mwarning:\033[0m"},
                 {": note:", ": \033[1;36mnote:\033[0m"}};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        *length = strlen(words[i].plain);
        if (*length <= left && memcmp(bytes, words[i].plain, *length) == 0)
            return words[i].coloured;
    }
    return NULL;
}

static void write_messages(const char *bytes, size_t length) {
    if (streams.colour == WHEN_AUTO)
        streams.colour =
            isatty(STDERR_FILENO) && colour_suits_terminal() ? WHEN_ALWAYS : WHEN_NEVER;
    size_t done = 0, word;
    for (size_t at = 0; streams.colour == WHEN_ALWAYS && at < length; at++) {
        const char *const coloured = at < done ? NULL : severity_at(bytes + at, length - at, &word);
        if (coloured) {
            write_fully(STDERR_FILENO, bytes + done, at - done);
            write_fully(STDERR_FILENO, coloured, strlen(coloured));
            done = at + word;
        }
    }
    write_fully(STDERR_FILENO, bytes + done, length - done);
}

bool write_directly(void *context, CatparseChannel channel, const char *bytes, size_t length) {
    (void)context;
    if (channel == CATPARSE_MESSAGES)
        write_messages(bytes, length);
    else if (streams.error == 0 && !write_fully(STDOUT_FILENO, bytes, length))
        streams.error = errno;
    return streams.error == 0;
}

bool output_is_sound(void) {
    return streams.error == 0;
}

int status_after_output(int status) {
    if (streams.error == 0)
        return status;
    if (streams.error == EPIPE)
        return KILLED_BY + SIGPIPE;
    complain("cannot write the results: %s", strerror(streams.error));
    return CATPARSE_ERROR;
}

void make_harmless(char *text) {
    for (char *at = text; *at; at++) {
        const unsigned char byte = (unsigned char)at[0], next = (unsigned char)at[1];
        if (byte == 0xC2 && next >= 0x80 && next < 0xA0)
            at[0] = at[1] = '?';
        else if ((byte < ' ' && byte != '\n') || byte == 0x7F)
            *at = '?';
    }
}

static void write_formatted(CatparseChannel channel, const char *before, const char *format,
                            va_list arguments, const char *after) {
    char middle[LONGEST_TEXT], text[2 * LONGEST_TEXT];
    vsnprintf(middle, sizeof middle, format, arguments);
    make_harmless(middle);
    snprintf(text, sizeof text, "%s%s%s", before, middle, after);
    write_directly(NULL, channel, text, strlen(text));
}

void say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    write_formatted(CATPARSE_RESULTS, "", format, arguments, "");
    va_end(arguments);
}

void complain(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    write_formatted(CATPARSE_MESSAGES, "catparse: error: ", format, arguments, "\n");
    va_end(arguments);
}

void advise(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    write_formatted(CATPARSE_MESSAGES, "catparse: note: ", format, arguments, "\n");
    va_end(arguments);
}

int out_of_memory(void) {
    complain("the system is out of memory");
    return CATPARSE_LIMIT;
}
