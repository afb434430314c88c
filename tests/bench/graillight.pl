% Times a copy of Richard Moot's GrailLight that the user already has, on a supertagger's output:
%
%     swipl -O graillight.pl -- COPY TAGGED SECONDS
%
% Only its chart parser is timed, warm and in processor time, from a sentence's formulas to the best
% item that spans it. Its progress marks, proofs, logs and lexical semantics are off. A sentence has
% SECONDS. The one line of output has the numbers of sentences parsed, failed and timed out, and the
% seconds. One that timed out also counts as parsed if the chart held a parse, as in GrailLight.

:- module(graillight, []).
:- use_module(library(time)).
:- initialization(run, main).

run :-
    current_prolog_flag(argv, [Copy, Tagged, Seconds]),
    atom_number(Seconds, Limit),
    load_peer(Copy),
    sentences(Tagged, Sentences),
    warm_up(Sentences, Limit),
    maplist(timed(Limit), Sentences, Outcomes, Times),
    maplist(tally(Outcomes), [parsed, failed, timed_out], [Parsed, Failed, TimedOut]),
    sum_list(Times, Total),
    format('~d\t~d\t~d\t~6f~n', [Parsed, Failed, TimedOut, Total]).

tally(Outcomes, Kind, Count) :-
    include(memberchk(Kind), Outcomes, Matching),
    length(Matching, Count).

% This is the variant that its manual runs on tagged text. It weighs a parse by its probabilities.
load_peer(Copy) :-
    directory_file_path(Copy, 'grail_light_nd.pl', Main),
    style_check(-singleton),
    forall(member(Mark, [:, '.', -]),
           assertz((user:goal_expansion(write(Written), true) :- Written == Mark))),
    load_files(user:Main, []),
    abolish(user:output_proofs/1),
    assertz(user:output_proofs(none)).

% Conversion, as by its supertag2pl. The word in lower case stands for the lemma.

sentences(Path, Sentences) :-
    read_file_to_string(Path, Text, [encoding(utf8)]),
    parts(Text, "\r\n", Lines),
    maplist(sentence, Lines, Sentences).

parts(Text, Separators, Parts) :-
    split_string(Text, Separators, " \t", All),
    exclude(==(""), All, Parts).

sentence(Line, Tokens) :-
    parts(Line, " \t", Texts),
    maplist(token, Texts, Tokens).

token(Text, si(Word, PartOfSpeech, Lemma, Formulas)) :-
    atomic_list_concat([Word, Tag|Fields], '|', Text),
    downcase_atom(Word, Lemma),
    downcase_atom(Tag, Lower),
    term_to_atom(PartOfSpeech, Lower),
    maplist(term_to_atom, Terms, Fields),
    (   Terms = [Formula]
    ->  Formulas = [Formula-1]
    ;   Terms = [_|Alternating],
        weighted(Alternating, Formulas)
    ).

weighted([], []).
weighted([Formula, Probability|Rest], [Formula-Probability|Pairs]) :- weighted(Rest, Pairs).

% Timing

% Prolog loads libraries and indexes clauses at their first use.
warm_up(Sentences, Limit) :-
    Short is Limit / 20,
    forall(limit(20, member(Sentence, Sentences)), timed(Short, Sentence, _, _)).

timed(Limit, Sentence, Outcome, Seconds) :-
    user:update_crossing(0),
    user:init_chart,
    garbage_collect_clauses,
    garbage_collect,
    statistics(cputime, Start),
    Deadline is Start + Limit,
    catch(call_cleanup((watch(Deadline), outcome(Sentence, Outcome)), stop_watching),
          out_of_time,
          outcome_so_far(Outcome)),
    statistics(cputime, End),
    Seconds is End - Start.

% The steps of its prob_parse/2 that come before the lexical semantics.
outcome(Sentence, [parsed]) :-
    user:empty_heap(Heap),
    user:list_to_chart(Sentence, 0, Heap, Axioms, [], 0, _, _, []),
    user:chart_parse(Axioms, _),
    !.
outcome(_, [failed]).

outcome_so_far([timed_out, parsed]) :- user:check_solution(_), !.
outcome_so_far([timed_out]).

% An alarm goes by the clock, so on a busy machine it is set again for the processor time left.
watch(Deadline) :-
    statistics(cputime, Now),
    Left is Deadline - Now,
    (   Left > 0
    ->  alarm(Left, watch(Deadline), _)
    ;   throw(out_of_time)
    ).

stop_watching :-
    forall(current_alarm(_, graillight:watch(_), Alarm, _), remove_alarm(Alarm)).
