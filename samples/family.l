% A family, and what is not so in it.
% ? childless(Who)?
% ? ~parent(Who,dora)?
% ? only_child(Who)?
% ? (all P,C parent(P,C) -> person(P) /\ person(C))?
% ? show(sibling).

person(ada). person(ben). person(cleo). person(dora). person(emil).

parent(ada,ben).
parent(ada,cleo).
parent(cleo,dora).
parent(emil,dora).

sibling(A,B) where A/=B :- parent(P,A) /\ parent(P,B).

% The negation may come first: it gives a description that person then meets.
childless(P) :- ~(exist C parent(P,C)), person(P).

only_child(C) :- parent(P,C) /\ (all D parent(P,D) -> D=C).
