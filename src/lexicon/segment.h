/* Text that has no spaces between its words, or only hyphens between its morphemes. */
#ifndef LEXICON_SEGMENT_H
#define LEXICON_SEGMENT_H

#include "lexicon/piece.h"
#include "lexicon/sentence.h"

/* Adds every way to cut a piece into words of the lexicon, as one lattice: a position lies between
 * two neighbouring cuts, and a word may cover several. If there is no way, adds what is unknown. */
void add_segmented(Sentence *sentence, const Piece *piece);

#endif
