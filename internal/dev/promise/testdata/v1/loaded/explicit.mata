@NFA-explicit
%Initial p
%Final q
p a q
