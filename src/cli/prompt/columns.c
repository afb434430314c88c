#include "cli/prompt/columns.h"

#include "cli/prompt/shown.h"

#include <string.h>

enum { GAP = 2 };

static size_t width_of(const char *name) {
    return shown_width(name, strlen(name));
}

static size_t rows_for(size_t count, size_t widest, size_t width) {
    const size_t columns = widest < width ? (width + GAP) / (widest + GAP) : 1;
    return (count + columns - 1) / columns;
}

size_t add_columns(Buffer *out, const char *const *names, size_t count, size_t width,
                   size_t most_rows) {
    size_t listed = 0, widest = 0;
    for (; listed < count; listed++) {
        const size_t own = width_of(names[listed]), wider = own > widest ? own : widest;
        if (rows_for(listed + 1, wider, width) > most_rows)
            break;
        widest = wider;
    }
    const size_t rows = rows_for(listed, widest, width);
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < listed; i += rows) {
            add_shown(out, names[i], strlen(names[i]));
            for (size_t used = width_of(names[i]); i + rows < listed && used < widest + GAP; used++)
                buffer_add_text(out, " ");
        }
        buffer_add_text(out, "\n");
    }
    return listed;
}
