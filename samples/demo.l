% A tour of LOGOS that narrates itself. load(demo). runs it.
% ? ~lit(Room)?
echolines.
%
% A LOGOS program is facts and rules, much as in Prolog. Here is a house.

room(hall). room(kitchen). room(attic). room(cellar).
lamp(hall). lamp(kitchen).
window(attic).
lit(R) :- lamp(R) \/ window(R).

% A question ends with a question mark.

lit(attic)?

% Prolog's "not" only says that a proof has failed. Here ~ gives answers.
% Which rooms are dark?

~lit(R), room(R)?

% Nothing says that these are the only things in the world, so an answer
% may be a description instead of a name.

~lamp(R)?

% Each predicate has a negated twin, which LOGOS works out.

show(lamp).

% Quantifiers nest freely. Is every room with a lamp lit? Is every room?

(all R lamp(R) -> lit(R))?
(all R room(R) -> lit(R))?

% They range over all terms, and there is always another one.

(all X (exist Y X/=Y))?
(exist X (all Y X=Y))?

% Negation sees through recursion. Which items are not on a list?

on(X,[X|Rest]).
on(X,[Y|Rest]) :- on(X,Rest).
~on(X,[salt,flour])?

% What must be on the second list, to make it hold all of the first?

(all I on(I,[salt,flour]) -> on(I,[flour,What]))?

% With /\ and \/, a side that never ends hides nothing, and arithmetic
% waits for its numbers.

forever :- forever.
forever /\ lit(cellar)?
Double := 2*N /\ on(N,[4,21])?

% That is the tour. These rules are still here for your own questions.
% Try ~on(salt,List)? and type stop when you have seen enough.
