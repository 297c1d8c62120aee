% Numbers as z, s(z), s(s(z)), and their negations.
% ? less(X,s(s(s(z)))) /\ ~even(X)?
% ? (all Y ~less(Y,X))?
% ? (all X less(X,s(s(s(s(z))))) -> even(X) \/ even(s(X)))?
% ? sum(X,X,s(s(s(s(z)))))?
%
% ~even(X)? has no last answer. Type stop when you have seen enough.

even(z).
even(s(s(X))) :- even(X).

less(z,s(Y)).
less(s(X),s(Y)) :- less(X,Y).

sum(z,Y,Y).
sum(s(X),Y,s(Z)) :- sum(X,Y,Z).
