#include "report/latex_preamble.h"

#include "print/escape.h"
#include "text/glyph.h"

#define PACKAGES "% Needs \\usepackage{amsmath,amssymb,ebproof,graphicx}\n"

/* These also go into fragments, which may stand in the argument of a command. So they have no
 * blank line or \par, leave no space, and change no category code. Nor have they an equals sign,
 * which is active in Turkish. */

/* Centred, and shrunk only if it is wider than the line or would run off the page. */
#define FIGURE                                                                                     \
    "\\providecommand\\cpfigure[1]{\\csname par\\endcsname\\nobreak\\medskip\\noindent\n"          \
    "  \\makebox[\\linewidth]{\\sbox0{\\fboxsep1.5pt #1}%\n"                                       \
    "    \\ifdim\\wd0>\\linewidth\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\n"            \
    "    \\ifdim\\dimexpr\\ht0+\\dp0>.97\\textheight\n"                                            \
    "      \\sbox0{\\resizebox*{!}{.9\\textheight}{\\usebox0}}\\fi\\usebox0}%\n"                   \
    "  \\csname par\\endcsname\\medskip}%\n"

/* Pads the parts of a figure to the widest, so that any \cpfigure gives them one size. The width
 * goes with the em, in case that changes the font. */
#define PARTS                                                                                      \
    "\\providecommand\\cpparts[1]{{\\let\\cpshow\\cpfigure\\gdef\\cpwidest{0pt}%\n"                \
    "  \\edef\\cpem{\\number\\dimexpr1em}\\setbox0\\vbox{\\def\\cpfigure##1{%\n"                   \
    "    \\sbox0{\\fboxsep1.5pt ##1}%\n"                                                           \
    "    \\ifdim\\wd0>\\cpwidest\\xdef\\cpwidest{\\the\\wd0}\\fi}#1}%\n"                           \
    "  \\def\\cpfigure##1{\\cpshow{\\fboxsep1.5pt\n"                                               \
    "    \\makebox[\\dimexpr\\cpwidest*\\dimexpr1em\\relax/\\cpem]{##1}}}#1}}%\n"

/* With pdflatex, it changes to a font encoding if the document has that. Latin Modern stands in for
 * the bitmaps that Computer Modern may be in T1. With the other engines, the main font stands in
 * for one that lacks a character, since an author may have set no other. */
#define SCRIPT                                                                                     \
    "\\providecommand\\cpscript[2]{{%\n"                                                           \
    "  \\def\\is##1##2{\\pdfstrcmp{\\csname f@##1\\endcsname}{##2} }%\n"                           \
    "  \\ifdefined\\Umathcode\n"                                                                   \
    "    \\csname str_map_inline:nn\\endcsname{#2}%\n"                                             \
    "      {\\iffontchar\\font`##1 \\else\\rmfamily\\fi}%\n"                                       \
    "  \\else\\ifcsname T@#1\\endcsname\\ifcase\\is{encoding}{#1}\\else\\fontencoding{#1}%\n"      \
    "    \\ifcase\\pdfstrcmp{#1}{T1}\n"                                                            \
    "      \\ifcase\\is{family}{cmr}\\fontfamily{lmr}\\fi\n"                                       \
    "      \\ifcase\\is{family}{cmss}\\fontfamily{lmss}\\fi\n"                                     \
    "    \\else\\ifcase\\is{family}\\sfdefault\\fontfamily{cmss}\\else\\fontfamily{cmr}\\fi\\fi\n" \
    "    \\selectfont\\fi\\fi\\fi#2}}%\n"

/* The letters of Latin Extended-A that no encoding has: Ħ, ħ, Ŧ, ŧ, Ŀ, ŀ, ĸ, ŉ and ſ. */
#define MADE                                                                                       \
    "\\providecommand\\cpmade[1]{\\mbox{\\def\\bar##1##2##3{\\rlap{\\kern##1em\n"                  \
    "    \\kern##2\\fontdimen1\\font\\rule[##2pt]{##3em}{.4pt}}#1}%\n"                             \
    "  \\if#1H\\bar{.03}{5.2}{.69}\\fi \\if#1h\\bar{.02}{5.4}{.38}\\fi\n"                          \
    "  \\if#1T\\bar{.19}{3.2}{.35}\\fi \\if#1t\\bar{.03}{2.2}{.3}\\fi\n"                           \
    "  \\if#1LL\\llap{\\raise.75ex\\hbox{.}}\\fi \\if#1ll\\raise.75ex\\hbox{.}\\fi\n"              \
    "  \\if#1k\\resizebox{!}{1ex}{K}\\fi \\if#1n'n\\fi\n"                                          \
    "  \\if#1s\\fontencoding{TS1}\\fontfamily{lmr}\\selectfont s\\fi}}%\n"

static const char for_all_engines[] =
    "\\documentclass[a4paper]{article}\n"
    "\\usepackage[margin=2cm,footskip=1cm]{geometry}\n"
    "\\usepackage{amsmath,amssymb,ebproof,graphicx,iftex}\n" FIGURE PARTS MADE;

static const char for_pdflatex[] =
    "\\ifPDFTeX\n"
    "\\IfFileExists{lgrenc.def}{\\PassOptionsToPackage{LGR}{fontenc}}{}\n"
    "\\IfFileExists{t2aenc.def}{\\PassOptionsToPackage{T2A}{fontenc}}{}\n"
    "\\usepackage[T1]{fontenc}\n"
    "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n" SCRIPT "\\let\\cpencoded\\cpscript\n"
    "\\renewcommand\\cpscript[2]{%\n"
    "  \\ifcsname T@#1\\endcsname\\cpencoded{#1}{#2}\\else\\cprefuse{#1}?\\fi}\n"
    "\\newcommand\\cprefuse[1]{\\gdef\\cprefuse##1{}\\PackageError{catparse}%\n"
    "  {pdflatex has no fonts for this text (#1):\\MessageBreak use lualatex or xelatex}{}}\n"
    "\\else\n";

/* XeTeX has no fallback between fonts, so the choice is made here. A font is looked for only when a
 * word needs it. A character that none has becomes a box with its code point, and a warning. */
static const char for_unicode_engines[] =
    "\\usepackage{fontspec}\n"
    "% A word is set in the first font that has all its characters. Name your own here.\n"
    "\\newcommand\\cpfonts{}\n"
    "\\newcommand\\cpeastasian{Noto Serif CJK JP, HaranoAjiMincho-Regular.otf,\n"
    "  FandolSong-Regular.otf, Noto Sans CJK JP, Hiragino Mincho ProN, Songti SC,\n"
    "  AppleMyungjo, Yu Mincho, SimSun, Malgun Gothic, UnBatang.ttf, IPAexMincho,\n"
    "  Droid Sans Fallback}\n"
    "\\newcommand\\cpgeneral{Noto Serif, Charis SIL, FreeSerif.otf, DejaVu Serif,\n"
    "  Times New Roman, DejaVu Sans, Nirmala UI, Leelawadee UI, Arial Unicode MS,\n"
    "  Segoe UI Symbol, Noto Sans Math, Noto Sans Symbols2}\n"
    "\\ExplSyntaxOn\n"
    "\\bool_new:N \\l_cp_found_bool\n"
    "\\tl_new:N \\g_cp_family_tl\n"
    "\\cs_generate_variant:Nn \\fontspec_gset_family:Nnn {Nx}\n"
    "\\cs_generate_variant:Nn \\clist_map_inline:nn {x}\n"
    "\\cs_new:Npn \\cp_by_script:nnnn #1#2#3#4\n"
    "  { \\str_case:nnF {#1} { {T1}{#2} {LGR}{#2} {T2A}{#2} {Unicode}{#2} {CJK}{#3} } {#4} }\n"
    "\\cs_new_protected:Npn \\cp_load:nn #1#2 {\n"
    "  \\tl_gclear:N \\g_cp_family_tl\n"
    "  \\fontspec_font_if_exist:nT {#2} { \\fontspec_gset_family:Nxn \\g_cp_family_tl\n"
    "    { \\sys_if_engine_luatex:T {Renderer=HarfBuzz,}\n"
    "      \\cp_by_script:nnnn {#1} {Scale=MatchLowercase} {} {Script=#1} } {#2} }\n"
    "  \\tl_gset_eq:cN {g_cp_#1/#2} \\g_cp_family_tl }\n"
    "\\cs_new_protected:Npn \\cp_try:nn #1#2 {\n"
    "  \\bool_set_true:N \\l_cp_found_bool\n"
    "  \\str_map_inline:nn {#2}\n"
    "    { \\iffontchar\\font`##1~ \\else \\bool_set_false:N \\l_cp_found_bool \\fi }\n"
    "  \\bool_if:NT \\l_cp_found_bool { \\hbox:n { \\sys_if_engine_luatex:T\n"
    "    { \\clist_if_in:nnT {Arabic,Hebrew,Syriac,Thaana} {#1} {\\textdir TRT~} } #2 } } }\n"
    "\\cs_new_protected:Npn \\cp_set:nn #1#2 {\n"
    "  \\cp_try:nn {#1} {#2}\n"
    "  \\clist_map_inline:xn { \\cpfonts,\n"
    "    \\cp_by_script:nnnn {#1} {} {\\cpeastasian} {Noto~Serif~#1,Noto~Sans~#1},\n"
    "    \\cpgeneral } {\n"
    "    \\bool_if:NT \\l_cp_found_bool { \\clist_map_break: }\n"
    "    \\cs_if_exist:cF {g_cp_#1/##1} { \\cp_load:nn {#1} {##1} }\n"
    "    \\tl_if_empty:cF {g_cp_#1/##1}\n"
    "      { \\fontfamily{\\use:c{g_cp_#1/##1}}\\selectfont \\cp_try:nn {#1} {#2} } } }\n"
    "\\cs_new_protected:Npn \\cp_missing:n #1 {\n"
    "  \\PackageWarning {catparse}\n"
    "    {No~font~has~U+\\int_to_Hex:n{`#1}:~name~one~in~\\string\\cpfonts}\n"
    "  \\fbox{\\normalfont\\tiny U+\\int_to_Hex:n{`#1}} }\n"
    "\\NewDocumentCommand \\cpscript {mm} { \\leavevmode { \\cp_set:nn {#1} {#2}\n"
    "  \\bool_if:NF \\l_cp_found_bool { \\str_map_inline:nn {#2} { { \\cp_set:nn {#1} {##1}\n"
    "    \\bool_if:NF \\l_cp_found_bool { \\cp_missing:n {##1} } } } } } }\n"
    "\\ExplSyntaxOff\n"
    "\\fi\n";

typedef enum {
    NEED_PACKAGES,
    NEED_FIGURE,
    NEED_PARTS,
    NEED_MADE,
    NEED_SCRIPT,
    NEED_GREEK,
    NEED_CYRILLIC,
    NEED_UNICODE
} Need;

#define GREEK "\\usepackage[LGR,T1]{fontenc} for its Greek"
#define CYRILLIC "\\usepackage[T2A,T1]{fontenc} for its Cyrillic"
#define UNICODE "lualatex or xelatex, and fontspec with a \\setmainfont that has its script"
#define OF_FRAGMENT(what)                                                                          \
    { "% Needs " what "\n", "note: the fragment needs " what "\n" }

static const LatexNeed of_fragment[] = {[NEED_PACKAGES] = {PACKAGES, ""},
                                        [NEED_FIGURE] = {FIGURE, ""},
                                        [NEED_MADE] = {MADE, ""},
                                        [NEED_PARTS] = {PARTS, ""},
                                        [NEED_SCRIPT] = {SCRIPT, ""},
                                        [NEED_GREEK] = OF_FRAGMENT(GREEK),
                                        [NEED_CYRILLIC] = OF_FRAGMENT(CYRILLIC),
                                        [NEED_UNICODE] = OF_FRAGMENT(UNICODE)};

static const char *const notes_on_document[COUNT_OF(of_fragment)] = {
    [NEED_GREEK] = "note: the document has Greek: pdflatex needs its LGR fonts, or else use "
                   "lualatex or xelatex\n",
    [NEED_CYRILLIC] = "note: the document has Cyrillic: pdflatex needs its T2A fonts, or else use "
                      "lualatex or xelatex\n",
    [NEED_UNICODE] = "note: the document has text that pdflatex cannot set: compile it with "
                     "lualatex or xelatex\n"};

static Need need_of_script(const char *name, const char *end) {
    return past_text(name, end, "T1}")    ? NEED_SCRIPT
           : past_text(name, end, "LGR}") ? NEED_GREEK
           : past_text(name, end, "T2A}") ? NEED_CYRILLIC
                                          : NEED_UNICODE;
}

/* A user's backslash is escaped, so every command is ours. */
static unsigned needs_of(const Text *piece) {
    unsigned needs = 0;
    const char *const end = piece->bytes + piece->length;
    for (const char *at = piece->bytes, *name; (at = memchr(at, '\\', (size_t)(end - at))); at++)
        if (past_text(at, end, "\\cpfigure{"))
            needs |= 1U << NEED_FIGURE;
        else if (past_text(at, end, "\\cpparts{"))
            needs |= 1U << NEED_PARTS;
        else if (past_text(at, end, "\\cpmade{"))
            needs |= 1U << NEED_MADE;
        else if ((name = past_text(at, end, "\\cpscript{")))
            needs |= 1U << NEED_SCRIPT | 1U << need_of_script(name, end);
    return needs;
}

bool next_latex_need(LatexNeeds *needs, const Style *style, const Text *piece, LatexNeed *need) {
    if (piece->length == 0)
        return false;
    const unsigned unmet =
        (needs_of(piece) | (style->bare ? 1U << NEED_PACKAGES : 0)) & ~needs->met;
    for (size_t i = 0; i < COUNT_OF(of_fragment); i++) {
        if (unmet & 1U << i) {
            needs->met |= 1U << i;
            *need = style->fragment
                        ? of_fragment[i]
                        : (LatexNeed){"", notes_on_document[i] ? notes_on_document[i] : ""};
            return true;
        }
    }
    return false;
}

/* Editors take the engine from a first line of this form. The title of one input is its text. */
static void name_engine(Text *text, const char *title) {
    Text set = {.arena = text->arena};
    print_latex_text(&set, title);
    if (set.length > 0 && needs_of(&set) & 1U << NEED_UNICODE)
        text_put(text, "% !TEX program = lualatex\n");
}

void print_latex_preamble(Text *text, const Style *style, const char *title) {
    if (style->fragment) {
        text_put(text, style->bare ? "" : PACKAGES);
        return;
    }
    if (title)
        name_engine(text, title);
    text_put(text, for_all_engines);
    text_put(text, for_pdflatex);
    text_put(text, for_unicode_engines);
    text_put(text, "\\begin{document}\n");
}
