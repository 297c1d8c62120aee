spin(X) :- spin(s(X)).
nat(z).
nat(s(X)) :- nat(X).
bits([]).
bits([0|T]) :- bits(T).
bits([1|T]) :- bits(T).
count(0).
count(N) :- N>0, M:=N-1, count(M).
member(X,[X|R]).
member(X,[Y|R]) :- member(X,R).
fs(f(X)) :- fs(X).
gs(g(X)) :- gs(X).
len([],0).
len([H|T],N) :- N:=M+1 /\ len(T,M).
edge(a,b). edge(b,a). edge(b,c). edge(c,a). edge(c,d). edge(a,c). edge(d,e).
left(X,Y) :- left(X,Z), edge(Z,Y).
left(X,Y) :- edge(X,Y).
right(X,Y) :- edge(X,Z), right(Z,Y).
right(X,X).
only(N,N).
only(N,M) :- spin(N).
nonzero(1).
selection(sequential).
ordered(1) :- count(50000).
ordered(2).

/* dialogue
? left(a,e)?
TRUE
? right(a,e)?
TRUE
? (exist L bits(L), false) \/ count(100000)?
TRUE
? (exist L bits(L), L=[1,0,1,1,0,1])?
TRUE
? (exist N member(N,[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30]), only(N,30))?
TRUE
? nat(X) /\ member(X,[s(z),a,s(s(z))])?
X=s(z)
X=s(s(z))
? bits(L) /\ (count(1000), false)?
FALSE
? (count(100000), false) /\ spin(a)?
FALSE
? fs(X) /\ gs(X)?
FALSE
? len([a,b,c],N)?
N=3
? Y:=1/X /\ member(X,[0,1]) /\ nonzero(X)?
Y=1 /\ X=1
? ~(X>0) /\ member(X,[1,0])?
X=0
? call(G) /\ equalsdotdot(G,L) /\ member(L,[[count,3]])?
G=count(3) /\ L=[count,3]
? ordered(X)?
X=1
X=2
? (count(50000), X=1 ; X=2), (Y=1 ; Y=2)?
X=1 /\ Y=1
X=1 /\ Y=2
X=2 /\ Y=1
X=2 /\ Y=2
? ((count(50000), X=1) \/ X=2) ; X=3?
X=2
X=1
X=3
? (count(3000) /\ (count(5000), X=1)), write(X,nl)?
1
X=1
? X>0, X=1?
error: > needs numbers, but a variable here has no value
? X>0 /\ Y:=1/0?
error: division by zero
? ~(exist Y nat(Y), Y>0)?
error: > needs numbers, but got z
? bits(L) /\ (count(100000), false)?
FALSE
? X>0 /\ spin(a) /\ member(X,[0,-1])?
FALSE
? ~(exist X spin(X)) /\ (count(10000), false)?
FALSE
? spin(a) /\ (write(never,nl), false)?
FALSE
? (X>0, spin(a)) /\ (member(X,[1]), count(5000), false)?
FALSE
? (X>0, count(5000), false) /\ (member(X,[1]), spin(a))?
FALSE
? (spin(a) /\ fs(X)) /\ gs(X)?
FALSE
? (count(5000), assert(late(1))) /\ late(X)?
X=1
? (count(200) /\ count(100000)), (spin(a) /\ (count(300000), false))?
FALSE
*/
