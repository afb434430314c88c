# "time flies like arrows" has two readings: 0.6 × 0.5 = 0.3 and 0.1 × 0.4 × 0.5 = 0.02.
time       : N/N : timed @ 0.1
time       : N
flies      : N @ 0.4
flies      : N\S : fly @ 0.6
like       : (N\S)/N @ 0.5
like       : (S\S)/N : as @ 0.5
arrows     : N
New York   : N @ 2
calls+1+up : (N\S) up N : phone @ 0.25

# With n of these before a name there are 2ⁿ readings. One with k of `former` weighs 0.5ᵏ.
old        : N/N : former @ 0.5
old        : N/N : aged

# A reading weighs what its heaviest proof does.
twice      : N @ 0.2
twice      : N @ 0.7
twice      : N : other @ 0.5

tiny       : N/N @ 1e-300
