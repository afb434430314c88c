/* CatLog's test sentences: str(label, [b([john]), walks], s(f)). */
#ifndef IMPORT_CATLOG_H
#define IMPORT_CATLOG_H

#include "corpus/line.h"

bool is_catlog_line(const Source *source);
bool read_catlog_line(const ReadContext *context, const Source *source, CorpusLine *line);

#endif
