/* Standard output and standard error. Nothing is buffered here, so their order is kept. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "cli/options.h"

#ifdef __GNUC__
#define FORMATS __attribute__((format(printf, 1, 2)))
#else
#define FORMATS
#endif

/* Puts ? for each control character but the newline. */
void make_harmless(char *text);
/* Short texts of the command's own, made harmless. */
void say(const char *format, ...) FORMATS;
void complain(const char *format, ...) FORMATS;
void advise(const char *format, ...) FORMATS;
/* Complains, and returns the exit code. */
int out_of_memory(void);

/* All the bytes, or false with errno set. */
bool write_fully(int descriptor, const char *bytes, size_t length);
/* A CatparseWriter for the standard streams, which needs no context. After a failure on standard
 * output, nothing more is written there. */
bool write_directly(void *context, CatparseChannel channel, const char *bytes, size_t length);
bool output_is_sound(void);
/* The exit code of a run that would otherwise have `status`. Complains if output was lost. */
int status_after_output(int status);

/* Whether a stream that is a terminal gets colour. */
bool colour_suits_terminal(void);
void colour_messages(When when);
/* The size of the terminal behind a descriptor, or 0 if there is none. */
unsigned terminal_width(int descriptor);
unsigned terminal_height(int descriptor);

#endif
