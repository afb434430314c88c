# The atoms and the goal of Richard Moot's TLGbank, a type-logical treebank of French, and of the
# supertaggers that were trained on it. It has no words, since tagged words bring their own types:
#
#     catparse tlgbank --tagged FILE --best 1
#
# To give some words meanings, %include this file and add their entries. See docs/tagged.md.

# Clauses. A bare s is any of them, or a finite one.
%type s_inf   = s(inf)      # infinitive
%type s_ainf  = s(inf)      # the same after "à"
%type s_deinf = s(inf)      # the same after "de"
%type s_ppart = s(ppart)    # past participle
%type s_pass  = s(pass)     # passive participle
%type s_ppres = s(ppres)    # present participle
%type s_q     = s(q)        # after "que"
%type s_whq   = s(whq)      # after a question word

# Prepositional phrases. A bare pp has any preposition.
%type pp_a      = pp(a)
%type pp_à      = pp(a)
%type pp_apres  = pp(apres)
%type pp_avec   = pp(avec)
%type pp_comme  = pp(comme)
%type pp_contre = pp(contre)
%type pp_dans   = pp(dans)
%type pp_de     = pp(de)
%type pp_en     = pp(en)
%type pp_entre  = pp(entre)
%type pp_par    = pp(par)
%type pp_pour   = pp(pour)
%type pp_sans   = pp(sans)
%type pp_sous   = pp(sous)
%type pp_sur    = pp(sur)
%type pp_vers   = pp(vers)

# Clitics that a verb asks for: se, y and en.
%sort cl_r 0
%sort cl_y 0
%sort cl_en 0

# Punctuation that plays no part.
%type let = I

# A text is a sentence with its full stop. Headlines and fragments are the other phrases.
%goal txt ⊔ (s ⊔ (np ⊔ (n ⊔ ((np\s) ⊔ ((n\n) ⊔ (s/s))))))
