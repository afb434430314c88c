/* Users' text, made safe for each format. Any bytes will do: malformed UTF-8 is replaced. */
#ifndef PRINT_ESCAPE_H
#define PRINT_ESCAPE_H

#include "base/text.h"

/* Control characters, line breaks included, are spelt out as \x1B or \u202E. */
void print_plain(Text *text, const char *string);
/* With its quotes. */
void print_json_string(Text *text, const char *string);
/* For the content of an element or of a quoted attribute, in HTML or SVG. */
void print_html_text(Text *text, const char *string);
/* For preformatted text: a symbol, which may come from another font, is in the class "cell". */
void print_html_cells(Text *text, const char *string);
/* For text mode. What needs other fonts becomes \cpscript{NAME}{...}, with a name from script.h, or
 * "Unicode". */
void print_latex_text(Text *text, const char *string);
/* For a typewriter font: spaces are kept, and a symbol takes the room of a letter. */
void print_latex_cells(Text *text, const char *string);

/* Where to cut text that may take so many columns, 6 or more, in LaTeX. A mark stays with its
 * letter. */
const char *past_columns(const char *at, const char *end, size_t columns);
/* The columns that a terminal gives to the text. Colour sequences take none. */
size_t display_width(const char *bytes, size_t length);

#endif
