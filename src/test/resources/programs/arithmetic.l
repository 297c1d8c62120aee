sign(N,S) :- (N=0, S=zero ; N>0, S=plus).
low(N,S) :- (N<5, S=low \/ N>=5, S=high).
both(N,S) :- (N=<5, S=low ; N>=5, S=high).
other(N,S) :- (N/=1, S=no ; N=1, S=yes).
size([X,Y|T],up) :- X<Y.
size([X,Y|T],down) :- X>=Y.
half(N,H) :- H:=N/2.

/* dialogue
? sign(0,A), sign(3,B), ~sign(-1,plus), ~sign(-1,zero)?
A=zero /\ B=plus
? low(4,A), low(5,B), low(2+2,C), low(99999999999999999999,D)?
A=low /\ B=high /\ C=low /\ D=high
? both(5,S)?
S=low
S=high
? other(N,S)?
N=N /\ S=no where N/=1
N=1 /\ S=yes
? other(a,A), other(1,B), other(2,C)?
A=no /\ B=yes /\ C=no
? size([1,2,0],A), size([2,2],B), size([1+5,2],C)?
A=up /\ B=down /\ C=down
? half(7,3), ~half(7,4), ~half(7,f(a)), half(9,H)?
H=4
? sign(N,S)?
N=0 /\ S=zero
error: > needs numbers, but a variable here has no value
*/
