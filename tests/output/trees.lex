# Multimodal deductions with every kind of step.
%mode a nonassociative
%mode s associative
%mode j unary
%postulate P1 : (A *_a B) *_a <>_j C -> A *_a (B *_a <>_j C)
%postulate "<b>&$_%" : A *_a (B *_a <>_j C) -> (A *_a B) *_a <>_j C
%goal s

Ada : np : a
Bo : np : b
rows : np\_a s : row
met : (np\_a s)/_a np : meet
boat : n : boat
that : (n\_a n)/_a (s/_a <>_j []-1_j np) : \P Q x. Q x & P x
gave : (np\_a s)/_a (np *_a np) : \p. give (fst p) (snd p)
both : np *_a np : <a, b>
who : (n\_a n)/_a (s/_s np) : \P Q x. Q x & P x
saw : (np\_s s)/_s np : see
New York : np : ny
