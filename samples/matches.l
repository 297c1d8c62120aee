% A game: take 1, 2 or 3 matches; the last one wins.
% ? good_move(10,Take)?
% ? wins(12)?

take(1). take(2). take(3).

move(Pile,Take,Left) :- take(Take), Take=<Pile, Left := Pile-Take.

% A move is good if it leaves the other player without a good one.
good_move(Pile,Take) :- move(Pile,Take,Left), ~wins(Left).
wins(Pile) :- good_move(Pile,Take).
