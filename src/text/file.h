/* Whole files, as the operating system has them. */
#ifndef TEXT_FILE_H
#define TEXT_FILE_H

#include "text/source.h"

/* False after an error. */
bool source_load(Arena *arena, const char *path, Diagnostics *diagnostics, Source *source);

/* Files as source_load gave them. One that it could not give has only its path. */
typedef VECTOR(Source) FilesRead;

/* As source_load, and adds the file to the list in either case. The path is not copied. */
bool source_load_noted(Arena *arena, const char *path, Diagnostics *diagnostics, FilesRead *files,
                       Source *source);
/* Whether source_load would now give something else. False for all but a regular or missing file.
 */
bool file_has_changed(Arena *arena, const Source *file);

/* What stays the same under any path to a file. */
typedef struct {
    uint64_t device, inode;
    bool is_regular;
} FileIdentity;

/* Returns 0 or an errno. */
int identify_file(const char *path, FileIdentity *identity);

static inline bool same_file(const FileIdentity *a, const FileIdentity *b) {
    return a->device == b->device && a->inode == b->inode;
}

/* What an errno means. */
const char *system_error_text(Arena *arena, int error);

#endif
