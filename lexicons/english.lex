# A fragment of English, in the displacement calculus with brackets and the subexponential.
#
#     catparse english "everyone loves someone"
#
# An entry is  form : type : meaning.  Read the files in this order; each is a page of the handout.
# To add a word, add a line to one of the last four.

%goal S

# A subject, an adjunct clause, a relative clause and a coordination are islands, and stand in
# brackets. No one types them: they are found with the proof.
%brackets infer

%include "english/categories.lex"
%include "english/determiners.lex"
%include "english/quantifiers.lex"
%include "english/pronouns.lex"
%include "english/auxiliaries.lex"
%include "english/expletives.lex"
%include "english/modifiers.lex"
%include "english/clauses.lex"
%include "english/comparatives.lex"
%include "english/relatives.lex"
%include "english/questions.lex"
%include "english/coordination.lex"
%include "english/fragments.lex"
%include "english/anaphora.lex"
%include "english/frames.lex"

%include "english/names.lex"
%include "english/nouns.lex"
%include "english/verbs.lex"
%include "english/adjectives.lex"
