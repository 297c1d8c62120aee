% A puzzle: knights always tell the truth, knaves never.
% ? island(Ann,Bob,Cy)?
% ? (all A,B,C island(A,B,C) -> B=knight)?
%
% Ann says "We are all knaves". Bob says "Just one of us is a knight".

kind(knight).
kind(knave).

one_knight(knight,knave,knave).
one_knight(knave,knight,knave).
one_knight(knave,knave,knight).

island(A,B,C) :-
    (A=knight <-> A=knave /\ B=knave /\ C=knave) /\
    (B=knight <-> one_knight(A,B,C)) /\
    kind(A) /\ kind(B) /\ kind(C).
