% Times a copy of Richard Moot's LinearOne that the user already has:
%
%     swipl -O linearone.pl -- COPY FOLDER
%
% Only lookup, search and semantics are timed, warm, with its drawing and progress messages off.
% FOLDER gets peer.tsv (work, readings, seconds), and the copy's displacement grammar and test
% sentences in catparse's notation, so that both programs do the same work.

:- initialization(run, main).
:- op(400, xfy, \).
:- op(400, xfy, \>).
:- op(400, yfx, />).

run :-
    current_prolog_flag(argv, [Copy, Folder]),
    load_peer(Copy),
    directory_file_path(Copy, d_grammar, Grammar),
    load_grammar(Grammar),
    findall(Words-Goal, clause(test(_), parse(Words, Goal)), Tests),
    into(Folder, 'peer.lex', write_lexicon),
    into(Folder, 'peer.sentences', forall(member(Test, Tests), write_sentence(Test))),
    into(Folder, 'peer.tsv', time_all(Tests)).

into(Folder, Name, Goal) :-
    directory_file_path(Folder, Name, Path),
    setup_call_cleanup(tell(Path), once(Goal), told).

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

% Timing

time_all(Tests) :-
    open_null_stream(Nowhere),
    stream_property(Errors, alias(user_error)),
    setup_call_cleanup(set_stream(Nowhere, alias(user_error)),
                       report(short, Tests, ignore_term, 20),
                       set_stream(Errors, alias(user_error))),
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

% Translation. Bridge and the projections become A wrap I, J\A and A/J, whose terms have a unit more.

write_lexicon :-
    writeln('%sort si 1'),
    forall(lex(Word, Written, Meaning),
           ( lexicon:macro_expand(Written, Type),
             adapt(ours, Type, Meaning, Term),
             numbervars(Term, 0, _),
             format('~w : ~@ : ~@~n', [Word, write_type(Type), write_meaning(Term)]) )).

write_sentence(Words-Written) :-
    lexicon:macro_expand(Written, Goal),
    atomic_list_concat(Words, ' ', Sentence),
    format('~w\t~@~n', [Sentence, write_type(Goal)]).

write_type(at(Name)) :- !, write(Name).
write_type(Type) :-
    spelling(Type, Left, Operator, Right),
    format('(~@ ~w ~@)', [write_type(Left), Operator, write_type(Right)]).

spelling(dl(A, B), A, \, B).
spelling(dr(B, A), B, /, A).
spelling(p(A, B), A, *, B).
spelling(bridge(A), A, wrap, at('I')).
spelling(rproj(A), at('J'), \, A).
spelling(lproj(A), A, /, at('J')).
spelling(dl(Side, A, B), A, Operator, B) :- indexed(down, Side, A, Operator).
spelling(dr(Side, B, A), B, Operator, A) :- indexed(up, Side, dr(Side, B, A), Operator).

indexed(Name, >, _, Name).
indexed(Name, <, Wrapper, Operator) :-
    translations:displacement_sort(Wrapper, Last),
    atom_concat(Name, Last, Operator).

function(dl(A, B), A, B).
function(dr(B, A), A, B).
function(dl(_, A, B), A, B).
function(dr(_, B, A), A, B).

other(ours, theirs).
other(theirs, ours).

has_unit(Type) :-
    sub_term(Part, Type),
    memberchk(Part, [bridge(_), rproj(_), lproj(_)]).

adapt(_, Type, Term, Term) :- \+ has_unit(Type), !.
adapt(theirs, bridge(A), Term, Adapted) :- !, adapt(theirs, A, pi1(Term), Adapted).
adapt(ours, Type, Term, lambda(_, Adapted)) :-
    memberchk(Type, [rproj(A), lproj(A)]), !,
    adapt(ours, A, Term, Adapted).
adapt(To, Type, Term, lambda(X, Adapted)) :-
    function(Type, A, B),
    other(To, From),
    adapt(From, A, X, Argument),
    adapt(To, B, appl(Term, Argument), Adapted).

write_meaning('$VAR'(N)) :- !, format('x~d', [N]).
write_meaning(Name) :- atom(Name), !,
    split_string(Name, "\\", "", Parts),
    atomic_list_concat(Parts, Plain),
    format('"~w"', [Plain]).
write_meaning(Term) :-
    layout(Term, Layout, Parts),
    findall(write_meaning(Part), member(Part, Parts), Goals),
    format(Layout, Goals).

layout(lambda(X, M), '(\\~@. ~@)', [X, M]).
layout(appl(M, N), '(~@ ~@)', [M, N]).
layout(pi1(M), '(fst ~@)', [M]).
layout(pi2(M), '(snd ~@)', [M]).
layout(number_of(M), '(number_of ~@)', [M]).
layout(quant(forall, X, M), '(forall ~@. ~@)', [X, M]).
layout(quant(exists, X, M), '(exists ~@. ~@)', [X, M]).
layout(bool(P, &, Q), '(~@ & ~@)', [P, Q]) :- !.
layout(bool(P, ->, Q), '(~@ -> ~@)', [P, Q]) :- !.
layout(bool(P, Name, Q), '(~@ ~@ ~@)', [Name, P, Q]).
