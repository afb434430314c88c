#include "import/corpus.h"

#include "corpus/sheet.h"
#include "import/catlog.h"

bool import_corpus_line(const Lexicon *lexicon, const ReadContext *context, const char *heading,
                        const Source *source, CorpusLine *line) {
    if (heading && is_corpus_header(heading))
        return read_corpus_row(lexicon, context, heading, source, line);
    if (is_catlog_line(source))
        return read_catlog_line(context, source, line);
    return read_corpus_line(lexicon, context, heading, source, line);
}
