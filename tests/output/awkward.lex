# Words that mean something to a format, and scripts that pdflatex has no font for.
"<script>alert(1)</script>" : N
"\\input{x}"                : N
"^^5cend"                   : N
"$%&#_~{}"                  : N
"</title>&amp;"             : N
"\x1B[2J"                   : N
Иван                        : N
Σωκράτης                    : N
Đặng                        : N
Łódź                        : N
猫                          : N
שלום                        : N
"🙂"                        : N
sleeps                      : N\S
спит                        : N\Предложение(ед) : \x. спать x
reckons                     : N\S : λx.∃!y.(x ≠ ιz.f(z) ∧ x < y ∧ x ≤ y ∧ x > y ∧ x ≥ y ↔ □x ≺ y ∨ ◇x ∈ y)
gathers                     : N\S : λx.x ∉ a ∪ b ∧ x ⊆ a ∩ b ∧ x ⊂ a ∧ x ⊇ ∅ ∧ x ⊑ a ⊕ b ∧ |x| + 1 − 2 = ⊤
