# The lexicon of section 7 of Morrill and Valentín (2018), with their variables.
%goal S(f)

and : ((((N(t(s(A)))\S(f))/(N(B)⊕(CN(C)/CN(C))))\(N(t(s(A)))\S(f)))
       \(((N(t(s(A)))\S(f))/(N(B)⊕(CN(C)/CN(C))))\(N(t(s(A)))\S(f))))
      /(((N(t(s(A)))\S(f))/(N(B)⊕(CN(C)/CN(C))))\(N(t(s(A)))\S(f)))
    : λD E F G. E F G ∧ D F G
Cicero : N(t(s(m))) : c
everyone : (S(A)↑N(t(s(B))))↓S(A) : λC.∀D.(person D → C D)
humanist : CN(A)/CN(A) : λB C. B C ∧ humanist C
is : (N(t(s(A)))\S(f))/(N(B)⊕(CN(C)/CN(C)))
    : λD E. case D of inl F -> E = F ; inr G -> G (λH. H = E) E
loves : (N(t(s(A)))\S(f))/N(B) : love
someone : (S(A)↑N(t(s(B))))↓S(A) : λC.∃D.(person D ∧ C D)
Tully : N(t(s(m))) : t
