# The Montague fragment: every entry of Figure 14 of Morrill and Valentín (2018), "Spurious
# ambiguity and focalization", in the figure's order and with its variables.
#
#     catparse lexicons/montague.lex "[john] seeks a unicorn"
#
# Brackets are part of the input. A subject is in one pair, and a coordination in two:
# "[every man] [[walks or talks]]". --ignore-brackets does without them.
#
# S(f), S(b) and S(i) are finite, base and infinitival clauses. N(t(s(m))) is third person,
# singular and masculine; the other genders are f and n. Where ∀f binds it, f is a variable.
# □ marks an intension, with ˆ and ˇ in the meaning. ■ has the same rules and no meaning.
# B|A is a B that needs an earlier A. ?A is a list of As, which Φn+ coordinates pointwise.
# No entry of the figure takes a PP, and --check says so.

%goal S(f)
%curried

a : ■∀g.((∀f.((S(f)↑■N(t(s(g))))↓S(f)))/CN(s(g)))
    : λA B.∃C.(A C ∧ B C)
and : ■∀f.((■?S(f)\[]⁻¹[]⁻¹S(f))/■S(f))
    : Φn+ 0 and
and : ■∀a.∀f.((■?(⟨⟩N(a)\S(f))\[]⁻¹[]⁻¹(⟨⟩N(a)\S(f)))/■(⟨⟩N(a)\S(f)))
    : Φn+ (s 0) and
believes : □((⟨⟩(∃g.N(t(s(g))))\S(f))/(CP(that)⊔□S(f)))
    : ˆ(λA B. Pres ((ˇbelieve) A B))
bill : ■N(t(s(m))) : b
catch : □((⟨⟩(∃a.N(a))\S(b))/(∃a.N(a)))
    : ˆ(λA B. (ˇcatch) A B)
doesnt : ■∀g.∀a.((S(g)↑((⟨⟩N(a)\S(f))/(⟨⟩N(a)\S(b))))↓S(g))
    : λA.¬(A (λB C. B C))
eat : □((⟨⟩(∃a.N(a))\S(b))/(∃a.N(a)))
    : ˆ(λA B. (ˇeat) A B)
every : ■∀g.((∀f.((S(f)↑N(t(s(g))))↓S(f)))/CN(s(g)))
    : λA B.∀C.(A C → B C)
finds : □((⟨⟩(∃g.N(t(s(g))))\S(f))/(∃a.N(a)))
    : ˆ(λA B. Pres ((ˇfind) A B))
fish : □CN(s(n)) : fish
he : ■[]⁻¹∀g.((■S(g)|■N(t(s(m))))/(⟨⟩N(t(s(m)))\S(g)))
    : λA.A
her : ■∀g.∀a.(((⟨⟩N(a)\S(g))↑■N(t(s(f))))↓(■(⟨⟩N(a)\S(g))|■N(t(s(f)))))
    : λA.A
in : □((∀a.∀f.((⟨⟩N(a)\S(f))\(⟨⟩N(a)\S(f))))/(∃a.N(a)))
    : ˆ(λA B C. (ˇin) A (B C))
is : ■((⟨⟩(∃g.N(t(s(g))))\S(f))/((∃a.N(a))⊕((∃g.((CN(g)/CN(g))⊔(CN(g)\CN(g))))−I)))
    : λA B. Pres (case A of inl C -> B = C ; inr D -> D (λE. E = B) B)
it : ■∀f.∀a.(((⟨⟩N(a)\S(f))↑■N(t(s(n))))↓(■(⟨⟩N(a)\S(f))|■N(t(s(n)))))
    : λA.A
it : ■[]⁻¹∀f.((■S(f)|■N(t(s(n))))/(⟨⟩N(t(s(n)))\S(f)))
    : λA.A
john : ■N(t(s(m))) : j
loses : □((⟨⟩(∃g.N(t(s(g))))\S(f))/(∃a.N(a)))
    : ˆ(λA B. Pres ((ˇlose) A B))
loves : □((⟨⟩(∃g.N(t(s(g))))\S(f))/(∃a.N(a)))
    : ˆ(λA B. Pres ((ˇlove) A B))
man : □CN(s(m)) : man
necessarily : ■(S(A)/□S(A)) : Nec
or : ■∀f.((■?S(f)\[]⁻¹[]⁻¹S(f))/■S(f))
    : Φn+ 0 or
or : ■∀a.∀f.((■?(⟨⟩N(a)\S(f))\[]⁻¹[]⁻¹(⟨⟩N(a)\S(f)))/■(⟨⟩N(a)\S(f)))
    : Φn+ (s 0) or
or : ■∀f.((■?(S(f)/(⟨⟩(∃g.N(t(s(g))))\S(f)))\[]⁻¹[]⁻¹(S(f)/(⟨⟩(∃g.N(t(s(g))))\S(f))))
        /■(S(f)/(⟨⟩(∃g.N(t(s(g))))\S(f))))
    : Φn+ (s 0) or
park : □CN(s(n)) : park
seeks : □((⟨⟩(∃g.N(t(s(g))))\S(f))/□(∀a.∀f.(((N(a)\S(f))/(∃b.N(b)))\(N(a)\S(f)))))
    : ˆ(λA B. (ˇtries) (ˆ((ˇA) (ˇfind) B)) B)
she : ■[]⁻¹∀g.((■S(g)|■N(t(s(f))))/(⟨⟩N(t(s(f)))\S(g)))
    : λA.A
slowly : □∀a.∀f.(□(⟨⟩N(a)\S(f))\(⟨⟩□N(a)\S(f)))
    : ˆ(λA B. (ˇslowly) (ˆ((ˇA) (ˇB))))
such+that : ■∀n.((CN(n)\CN(n))/(S(f)|■N(t(n))))
    : λA B C. B C ∧ A C
talks : □(⟨⟩(∃g.N(t(s(g))))\S(f))
    : ˆ(λA. Pres ((ˇtalk) A))
that : ■(CP(that)/□S(f)) : λA.A
the : ■∀n.(N(t(n))/CN(n)) : ι
to : ■((PP(to)/(∃a.N(a)))⊓(∀n.((⟨⟩N(n)\S(i))/(⟨⟩N(n)\S(b)))))
    : λA.A
tries : □((⟨⟩(∃g.N(t(s(g))))\S(f))/□(⟨⟩(∃g.N(t(s(g))))\S(i)))
    : ˆ(λA B. (ˇtries) (ˆ((ˇA) B)) B)
unicorn : □CN(s(n)) : unicorn
walk : □(⟨⟩(∃a.N(a))\S(b))
    : ˆ(λA. (ˇwalk) A)
walks : □(⟨⟩(∃g.N(t(s(g))))\S(f))
    : ˆ(λA. Pres ((ˇwalk) A))
woman : □CN(s(f)) : woman
