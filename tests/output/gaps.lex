# The subexponential and each defined connective, with brackets left to be inferred.
%brackets infer
%type VP = ⟨⟩N\S

paper       : CN
John        : N(sg, m) : j
signed      : VP/N
slept       : VP
reading     : (⟨⟩N\G)/N
today       : VP\VP
that        : []⁻¹[]⁻¹(CN\CN)/(S/!N)   : λP Q x. Q(x) ∧ P(x)
without     : []⁻¹(VP\VP)/(⟨⟩N\G)      : λP Q x. Q(x) ∧ ¬P(x)
which       : (CN\CN)/ˆ(S↑N)           : λP Q x. Q(x) ∧ P(x)
fortunately : ˇS↓S
zingen      : ▷⁻¹ˇInf
sing        : ◁⁻¹ˇInf
wil         : S/ˆ▷▷⁻¹ˇInf
wants       : S/ˆ◁◁⁻¹ˇInf
