% Times a copy of Richard Moot's LinearOne that the user already has:
%
%     swipl -O linearone.pl -- COPY GRAMMAR SECONDS     the grammar's tests, as examples.pl says
%     swipl -O linearone.pl -- COPY                     two long sentences: work, readings, seconds
%
% Only lookup, search and semantics are timed, warm, with its drawing and progress messages off.

:- use_module(examples).
:- initialization(run, main).
:- op(400, xfy, \).
:- op(400, xfy, \>).
:- op(400, yfx, />).

run :-
    current_prolog_flag(argv, [Copy|Rest]),
    load_peer(Copy),
    run(Rest).

run([]) :-
    time_samples.
run([Grammar, Seconds]) :-
    load_grammar(Grammar),
    open_null_stream(Nowhere),
    set_stream(Nowhere, alias(user_error)),
    forall(clause(test(_), parse(Words, Goal)), time_example(reading(Words, Goal), Seconds)).

load_peer(Copy) :-
    directory_file_path(Copy, 'mill1.pl', Main),
    style_check(-singleton),
    load_files(user:Main, []),
    forall(member(Module:Name/Arity, [portray_graph_tikz:portray_graph/1, user:mark_progress/1,
                                      user:portray_sequent_statistics/1, user:format_error/2]),
           silence(Module, Name, Arity)),
    assertz('$AXIOMS'(0)).

silence(Module, Name, Arity) :-
    abolish(Module:Name/Arity),
    functor(Head, Name, Arity),
    assertz(Module:Head).

time_samples :-
    open_null_stream(Nowhere),
    use_sample_lexicon,
    repeated([john, saw, the, dog], [by, the, man], 6, [], Phrases),
    report(phrases, [Phrases-s], ignore_term, 5),
    repeated([], [everyone, thinks], 5, [someone, walks], Scopes),
    report(scopes, [Scopes-s], print(Nowhere), 2).

ignore_term(_).

repeated(Before, Part, Times, After, Words) :-
    findall(Part, between(1, Times, _), Parts),
    append([[Before], Parts, [After]], All),
    append(All, Words).

% The fastest of several runs, as for catparse.
report(Name, Tests, Show, Runs) :-
    findall(Seconds-Readings, (between(1, Runs, _), timed(Tests, Show, Readings, Seconds)), Times),
    min_member(Best-Count, Times),
    format('~w\t~d\t~9f~n', [Name, Count, Best]).

timed(Tests, Show, Readings, Seconds) :-
    get_time(Start),
    aggregate_all(count, (member(Words-Goal, Tests), reading(Words, Goal, Term), call(Show, Term)), Readings),
    get_time(End),
    Seconds is End - Start.

reading(Words, Goal, Term) :-
    lookup(Words, Formulas, Meanings, Goal, Expanded),
    unfold_sequent(Formulas, Expanded, Roots, Graph, Open, _),
    prove1(Graph, Roots, _),
    substitute_sem(Meanings, Open, Closed),
    reduce_sem(Closed, Term).

% The entries of tests/data/sample.lex that the sentences use.
use_sample_lexicon :-
    abolish(lex/3),
    forall(sample(Word, Type, Meaning), assertz(lex(Word, Type, Meaning))).

sample(john, n, j).
sample(the, n/cn, the).
sample(man, cn, man).
sample(dog, cn, dog).
sample(walks, n\s, walk).
sample(saw, (n\s)/n, see).
sample(thinks, (n\s)/s, think).
sample(by, (cn\cn)/n, lambda(Y, lambda(P, lambda(X, bool(appl(P, X), &, appl(appl(by, Y), X)))))).
sample(everyone, (s/>n)\>s, lambda(R, quant(forall, X, bool(appl(person, X), ->, appl(R, X))))).
sample(someone, (s/>n)\>s, lambda(R, quant(exists, X, bool(appl(person, X), &, appl(R, X))))).
