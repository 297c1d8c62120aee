eq(X,X).
twins(f(X,X)).
deep(f(g(X))).
pair(a,b).
member(X,[X|R]).
member(X,[Y|R]) :- member(X,R).
nat(z).
nat(s(X)) :- nat(X).
le(z,Y).
le(s(X),s(Y)) :- le(X,Y).
some_other(X) :- ~pair(X,Y).
none(X) :- ~(exist Y pair(X,Y)).
loop :- loop.
chain(N) :- N>0, M:=N-1, ~chain(M).
fact(N,F) :- (N=0 -> F=1) /\ (N>0 -> (exist M,G M:=N-1, fact(M,G), F:=N*G)).

/* dialogue
? ~twins(A)?
A=A where (all V1 A/=f(V1,V1))
? ~deep(A)?
A=A where (all V1 A/=f(g(V1)))
? ~pair(X,Y)?
X=X /\ Y=Y where [X,Y]/=[a,b]
? ~~pair(X,Y)?
X=a /\ Y=b
? ~eq(Y,X), X=f(Z)?
Y=Y /\ X=f(Z) /\ Z=Z where Y/=f(Z)
? X/=Y, X=f(A), Y=f(B), A=B?
FALSE
? X/=f(X)?
X=X
? X=[a|Y], Y=[b|X]?
FALSE
? (exist Y X/=Y)?
X=X
? (exist Y X=f(Y) /\ Y/=a)?
X=f(V1) where V1/=a
? (all Y X/=f(Y)) /\ X/=f(a)?
X=X where X isnt f/1
? ~(exist Y X=f(Y) /\ Y/=a)?
X=X where X isnt f/1
X=f(a)
? some_other(a)?
TRUE
? none(X)?
X=X where X/=a
? (all Y le(X,Y))?
X=z
? (exist X (all Y nat(Y) -> le(X,Y)))?
TRUE
? ~(loop \/ X=a \/ X/=a)?
FALSE
? ~(loop /\ pair(b,a))?
TRUE
? ~(X/=a, loop) /\ X=a?
X=a
? chain(20001)?
TRUE
? fact(20,F)?
F=2432902008176640000
? member(X,[a,b]) <-> member(X,[b,c]), X/=b, X/=a?
X=X where X/=a /\ X/=b /\ X/=c
? X is f/1, X isnt f/2?
X=f(V1)
? X isnt f/1, X isnt g?
X=X where X isnt f/1 /\ X isnt g
? X is [_|_], Y isnt []?
X=[V1|V2] /\ Y=Y where Y/=[]
? a=a <-> a=a <-> a=b <-> a=b <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a <-> a=a?
TRUE
? ~missing(X)?
X=X
warning: missing/1 has no rules, so it is false
*/
