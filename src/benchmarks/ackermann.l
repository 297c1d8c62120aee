% Ackermann's function of 3 and 10: recursion thousands of calls deep.
selection(sequential).
ack(0,N,A) :- A := N + 1.
ack(M,0,A) :- M > 0, L := M - 1, ack(L,1,A).
ack(M,N,A) :- M > 0, N > 0, L := M - 1, K := N - 1, ack(M,K,B), ack(L,B,A).
% ? ack(3,10,X)?
