% Sets, defined as a textbook defines them.
% ? same([red,X,blue],[blue,green,red])?
% ? disjoint([a,b],[X,c])?
% ? (all A,B subset([A],[B,A]))?
% ? least(N,[7,3,9])?

in(X,[X|Rest]).
in(X,[Y|Rest]) :- in(X,Rest).

subset(A,B) :- (all X in(X,A) -> in(X,B)).
same(A,B) :- subset(A,B) /\ subset(B,A).
disjoint(A,B) :- ~(exist X in(X,A) /\ in(X,B)).
least(N,Set) :- in(N,Set) /\ (all M in(M,Set) -> N=<M).
