% Times a copy of Richard Moot's Grail 0 that the user already has, on a grammar's examples:
%
%     swipl -O grail0.pl -- COPY GRAMMAR SECONDS
%
% Only lookup, search, rewriting and semantics are timed, warm, without the natural deduction that
% it builds for its output. The lines are as examples.pl says.

:- use_module(examples).
:- initialization(run, main).

run :-
    current_prolog_flag(argv, [Copy, Grammar, Seconds]),
    absolute_file_name(Grammar, File),
    with_output_to(string(_), load_peer(Copy, File)),
    forall(sentence(Words, Goal), time_example(reading(Words, Goal), Seconds)).

load_peer(Copy, Grammar) :-
    directory_file_path(Copy, sources, Sources),
    working_directory(_, Sources),
    set_prolog_flag(user:double_quotes, codes),
    consult(grail),
    set_prolog_flag(fragments:double_quotes, codes),
    fragments:load_files(Grammar, []),
    forall(member(Head, [atomic_formula/1, special_string/2]),
           catch(fragments:dynamic(Head), _, true)),
    catch(reset_statistics(off), _, true).

% An example that begins with dashes is a heading.
sentence(Words, Goal) :-
    fragments:example(Codes, Goal),
    string_codes(String, Codes),
    split_string(String, "", " ", [Trimmed]),
    \+ sub_string(Trimmed, 0, _, _, "---"),
    tokenize(Codes, Words).

reading(Words, Goal, Meaning) :-
    graphs:( init_parser(Words, Goal, Open, Label, [Root|Graph], [], Rules, _, _, Entries, Count),
             copy_term(t([Root|Graph], Label, Rules), t([RootCopy|GraphCopy], _, _)),
             prove(Graph, Root, GraphCopy, RootCopy),
             normalize(Label, _),
             substitute_sem(Entries, Open, Closed, Count, _),
             reduce_sem(Closed, Meaning) ).
