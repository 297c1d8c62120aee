:- table reach/2.
reach(A,C) :- reach(A,B), next(B,C).
reach(A,B) :- next(A,B).
bench(N) :- findall(A,reach(A,_),All), length(All,N).
