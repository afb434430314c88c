#include "import/corpus.h"

#include "corpus/sheet.h"
#include "import/catlog.h"

static bool find_sheet_header(const char *heading, Header *header) {
    const Vocabulary no_words = {0};
    const char *const end = heading + strlen(heading);
    return heading + strspn(heading, "0123456789.") < end &&
           corpus_header_kind(&no_words, heading, end, header) == HEADER_OF_SHEET;
}

bool import_corpus_line(const Lexicon *lexicon, const ReadContext *context, const char *heading,
                        const Source *source, CorpusLine *line) {
    Header header;
    if (heading && find_sheet_header(heading, &header))
        return read_corpus_row(lexicon, context, &header, source, line);
    if (is_catlog_line(source))
        return read_catlog_line(context, source, line);
    return read_corpus_line(lexicon, context, heading, source, line);
}
