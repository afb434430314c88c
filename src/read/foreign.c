#include "read/foreign.h"

enum { MOST_SPELLINGS = 8 };

/* In the advice, @ is the connective as it was written, and 1 and 2 after a $ are its operands. A
 * spelling that ends in a space counts only before an operand. The first row that fits is taken. */
static const struct {
    ForeignPlace place;
    const char *spellings[MOST_SPELLINGS], *advice;
} foreigners[] = {
    {FOREIGN_INFIX,
     {"⇑", "\\Uparrow"},
     "'@' has two uses: for Carpenter's scoping type write ($2↑$1)↓$2, and for Morrill's "
     "extraction write $1↑$2"},
    {FOREIGN_INFIX,
     {"⇓", "\\Downarrow"},
     "'@' infixes at any separator, and ours at one: write $1↓$2, or ↓2 for the second"},
    {FOREIGN_INFIX,
     {"⊚", "◎"},
     "'@' wraps at any separator, and ours at one: write $1⊙$2, or ⊙2 for the second"},
    {FOREIGN_INFIX,
     {"⊸", "-o ", "\\multimap"},
     "linear implication, ⊸, is not in this logic, where order matters: write $1\\$2 or $2/$1"},
    {FOREIGN_INFIX,
     {"⟜", "o- "},
     "linear implication, ⊸, is not in this logic, where order matters: write $2\\$1 or $1/$2"},
    {FOREIGN_INFIX, {"÷"}, "for a slash with no direction, write ($2\\$1)⊓($1/$2)"},
    {FOREIGN_INFIX,
     {"//", "⫽"},
     "for Montague's '@', give the category a feature or an atom of its own; Barker and Shan's "
     "C//(A\\\\B) is (B↑A)↓C"},
    {FOREIGN_INFIX, {"\\\\", "⑊"}, "Barker and Shan's $1@$2 is $2↑$1, and C//(A\\\\B) is (B↑A)↓C"},
    {FOREIGN_INFIX,
     {"/*", "/⋆", "/×", "/.", "/,"},
     "CCG's slash modalities are not in this logic: write $1/$2, or declare a %mode"},
    {FOREIGN_INFIX,
     {"\\*", "\\⋆", "\\×", "\\.", "\\,"},
     "CCG's slash modalities are not in this logic, and the argument comes first: write $2\\$1, "
     "or declare a %mode"},
    {FOREIGN_INFIX, {"bs "}, "for CatLog's 'bs', write $1\\$2"},
    {FOREIGN_INFIX, {"^"}, "for Jacobson's category with a pronoun in it, write $1|$2"},
    {FOREIGN_INFIX,
     {"∧", "∩", "\\wedge", "\\land"},
     "for '@', write $1&$2 if the meaning is a pair, or else $1⊓$2"},
    {FOREIGN_INFIX,
     {"∨", "∪", "\\vee", "\\lor"},
     "for '@', write $1⊕$2 if the meaning has two cases, or else $1⊔$2"},
    {FOREIGN_INFIX,
     {"∘", "◦", "\\circ"},
     "'@' joins a structure: write $1, $2 in an antecedent, and $1•$2 in a type"},
    {FOREIGN_ARROW,
     {"→", "->", "⟶", "\\to", "\\rightarrow"},
     "a function needs a direction here: write $1\\$2 or $2/$1; types with '@' belong in an .acg "
     "file"},
    {FOREIGN_PREFIX,
     {"◇□↓", "◊□↓", "◇□", "◊□", "♢□", "⋄□"},
     "a gap is marked with ! or ↑ here: for A/@$2 write A/!$2 or ˆ(A↑$2); as an island mark, '@' "
     "is ⟨⟩[]⁻¹"},
    {FOREIGN_PREFIX,
     {"◇", "◊", "♢", "⋄", "\\Diamond", "\\diamond"},
     "for '@', write ⟨⟩$2; the box that goes with it is []⁻¹, since our □ is for intensions"},
    {FOREIGN_PREFIX, {"□↓", "□^↓", "□⁻¹", "[]"}, "for '@', write []⁻¹$2"},
    {FOREIGN_PREFIX, {"⋀"}, "for '@', write ∀, and a dot after its variable"},
    {FOREIGN_PREFIX, {"⋁"}, "for '@', write ∃, and a dot after its variable"},
    {FOREIGN_PREFIX, {"¬", "~"}, "there is no negation alone: for an A that is no $2, write A−$2"},
};

static bool begins_operand(const char *at, const char *end) {
    at = skip_spaces(at, end);
    return at < end && (*at == '(' || is_ascii_name_byte(*at));
}

/* NULL if something else comes. */
static const char *past_spelling(const char *at, const char *end, const char *spelling) {
    const char *const past = *at == *spelling ? past_text(at, end, spelling) : NULL;
    if (!past || past[-1] != ' ')
        return past;
    return begins_operand(past, end) ? past - 1 : NULL;
}

/* Spares the table all that is usual in a type of ours. */
static bool may_be_foreign(const Token *token, ForeignPlace place) {
    if (token->kind == TOKEN_CONNECTIVE && token->connective == TYPE_BRIDGE)
        return place == FOREIGN_INFIX;
    if (token->kind == TOKEN_CONNECTIVE)
        return *token->end != '(' && (*token->end == 'o' || !is_ascii_name_byte(*token->end));
    return token->kind == TOKEN_OTHER ||
           token->kind == (place == FOREIGN_PREFIX  ? TOKEN_OPEN_BRACKET
                           : place == FOREIGN_INFIX ? TOKEN_NAME
                                                    : TOKEN_ARROW);
}

/* []⁻¹ is ours, though it begins with []; and a backslash before letters is ours unless the scanner
 * took them for a command of LaTeX. */
static bool fits_token(const Token *token, const char *past) {
    const bool is_command = *token->start == '\\' && is_ascii_name_byte(token->start[1]);
    return past && (is_command ? past == token->end : past >= token->end);
}

Foreign foreign_at(const Scanner *scanner, ForeignPlace place) {
    const Token *const token = &scanner->token;
    if (!may_be_foreign(token, place))
        return (Foreign){0};
    for (size_t i = 0; i < COUNT_OF(foreigners); i++) {
        for (const char *const *name = foreigners[i].spellings;
             foreigners[i].place == place && *name; name++) {
            const char *const past = past_spelling(token->start, scanner->source.end, *name);
            if (fits_token(token, past))
                return (Foreign){foreigners[i].advice, token->start, past};
        }
    }
    return (Foreign){0};
}

void refuse_foreign(Scanner *scanner, const Foreign *foreign, Name left, Name right) {
    const Name written = {foreign->start, (size_t)(foreign->end - foreign->start)};
    Text message = {.arena = scanner->arena};
    for (const char *at = foreign->advice; *at; at++) {
        if (*at != '@' && *at != '$') {
            text_put_char(&message, *at);
            continue;
        }
        const Name part = *at == '@' ? written : *++at == '1' ? left : right;
        text_put(&message, quote_name(scanner->arena, part));
    }
    scanner_fail(scanner, foreign->start, "%s", text_string(&message));
}
