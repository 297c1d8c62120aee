p(a).
p(a,b).
q(X) where (exist Y p(X,Y)) :- p(X).
r(X) where p(X,Y) :- p(Y).
r(X) :- false.
s(X) :- p(X) ; X=1+2*3, (p(b) -> p(c)).
both(X,Y) where X=a /\ Y is f/1.
wide(a).
wide(X) :- X/=b.
positiveonly.
table(1) where true :- p(a), p(b).
uses :- table(X).

/* dialogue
? show.
p/1
p/2
q
r
s
both
wide
table
uses
? show(q). show(r). show(s). show(both). show(table). show(p/2).
q(X) where (exist Y p(X,Y)) <- p(X).
~q(X) where (exist Y p(X,Y)) <- ~p(X).
~q(X) where (all Y ~p(X,Y)).
r(X) where (exist Y p(X,Y)) <- p(X,Y) /\ p(Y).
~r(X) where (exist Y p(X,Y)) <- (all Y ~p(X,Y) \/ ~p(Y)).
~r(X) where (all Y ~p(X,Y)).
s(X) <- p(X) ; X=1+2*3, (p(b) -> p(c)).
~s(X) <- ~p(X), (X/=1+2*3 ; p(b) /\ ~p(c)).
both(a,f(V1)).
~both(a,Y) where Y isnt f.
~both(X,Y) where X/=a.
table(1) <- p(a), p(b).
p(a,b).
~p(V1,V2) where [V1,V2]/=[a,b].
? ~uses?
error: this negates table/1, which is positiveonly
? (all X table(X)) \/ ~~p(a)?
TRUE
? wide(X)?
X=a
X=X where X/=b
? simplify. wide(X)? wide(X)?
X=X where X/=b
X=a
X=X where X/=b
? silent. write(hello,nl), p(X)? p(X)?
hello
X=a
? (p(a) ; p(a,b)), write(once,nl)?
once
once
TRUE
? ~(write(a), write('b ',c,nl), false)?
a b c
TRUE
? X/=a, Y=f(Z,_), Z/=X, write(Y,nl,[X,'A b'],nl)?
f(Z,V1) where X/=Z
[X,A b] where X/=Z /\ X/=a
X=X /\ Y=f(Z,V1) /\ Z=Z where X/=Z /\ X/=a
? X=1+2*3, Y:=X-(-7)/2, Z=(1+2)*(3-(4-5)), W= -Y?
X=1+2*3 /\ Y=10 /\ Z=(1+2)*(3-(4-5)) /\ W=-(10)
? X:=7/2, Y:= -7/2, Z:=99999999999*99999999999, X<-1+5, ~(X:=4)?
X=3 /\ Y=-3 /\ Z=9999999999800000000001
? X='It''s', Y='café', Z='[]', V1=f(_)?
X='It''s' /\ Y=café /\ Z='[]' /\ V1=f(V2)
? X/=a, assert(t(X,X))?
? show(t).
? ~t(A,B)?
? assert(t(a,a)), ~t(a,a)?
X=X where X/=a
t(X,X) where X/=a.
~t(a,a).
~t(V1,V2) where V1/=V2.
A=A /\ B=B where A/=B
A=a /\ B=a
FALSE
? assert(p(c))?
? p(X)?
TRUE
X=a
X=c
? p(b).
? p(c).
? p(X)?
? new. p(d). p(X)?
? clear. show. p(X)?
X=b
X=c
X=d
FALSE
warning: this replaces the old rules of p/1
warning: this replaces the old rules of p/1
warning: p/1 has no rules, so it is false
? defined(X), X/=p, X/=q, X/=r, X/=s?
X=both
X=wide
X=table
X=uses
? defined(p/N)?
N=1
N=2
? ~defined(none)?
TRUE
? equalsdotdot([a,b],L), equalsdotdot(T,L), equalsdotdot(7,M), equalsdotdot(N,[k])?
L=[.,a,[b]] /\ T=[a,b] /\ M=[7] /\ N=k
? equalsdotdot(T,[7,a])?
FALSE
? call(write(x,nl)), call(true), ~call(p(z))?
x
TRUE
? read(X,Y), read(Z)?
< A,
< B where A/=B /\ p(A). f(B).
? A,
? B where A/=B /\ p(A). f(B).
X=a /\ Y=B /\ Z=f(B) /\ A=a where B/=a
? readline(X)?
< Don't add 12, Tom.
? Don't add 12, Tom.
X=['Don','''',t,add,12,',','Tom',.]
? read(X)?
? 
error: the input ended before read got a full stop
? echolines.
? p(X)? % typed
p(X)? % typed
X=a
? help(silent).
silent.  prints no answers to the next question
What the question writes is still printed.
? read(X)?
< Y.
? Y.
X=Y
? exit.
? p(X)?
*/
