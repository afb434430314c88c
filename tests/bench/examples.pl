% Times a Prolog prover on one example, in processor time and by the best of several runs. Its line
% of output has the number of distinct meanings and the seconds, or -1 and the limit if that strikes.

:- module(examples, [time_example/2]).
:- use_module(library(time)).
:- meta_predicate time_example(1, +).

% Reading gives each meaning on backtracking.
time_example(Reading, Seconds) :-
    atom_number(Seconds, Limit),
    catch(call_with_time_limit(Limit, timed(Reading, Meanings, First)), time_limit_exceeded, fail),
    !,
    Repeats is min(20, floor(2 / max(First, 0.001))),
    findall(Time, (between(1, Repeats, _), timed(Reading, _, Time)), Times),
    min_list([First|Times], Best),
    maplist(canonical, Meanings, All),
    sort(All, Distinct),
    length(Distinct, Count),
    format('~d\t~9f~n', [Count, Best]).
time_example(_, Seconds) :-
    format('-1\t~w~n', [Seconds]).

timed(Reading, Meanings, Time) :-
    with_output_to(string(_),
                   ( statistics(cputime, Start),
                     findall(Meaning, call(Reading, Meaning), Meanings),
                     statistics(cputime, End) )),
    Time is End - Start.

% Variables are numbered in the order of their first occurrence.
canonical(Meaning, Plain) :-
    varnumbers(Meaning, Plain),
    numbervars(Plain, 0, _).
