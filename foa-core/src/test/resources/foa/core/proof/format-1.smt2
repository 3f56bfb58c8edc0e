; foa proof, format 1
; Each section shows that an alternating automaton accepts no word, if every check is unsat.
; P0, P1, ... are its predicates; a name with - belongs to the complemented side. R0, R1, ...
; are their rules, over arguments y and the letter's data x. The invariant is the disjunction
; of inv0, inv1, ..., each for some values v. It holds at the start, no clause accepts, and
; each letter keeps it. A letter for which an atom of a clause has no rule is left out.
(set-logic ALL)

;@ section another one
(push 1)
;@ predicate +idle ; %00fc%00250041%000a(check-sat)
(declare-fun P0 () Bool)
(define-fun P0.final () Bool true)
;@ predicate -idle ; %00fc%00250041%000a(check-sat)
(declare-fun P1 () Bool)
(define-fun P1.final () Bool false)
;@ predicate +$times-in-order
(declare-fun P2 (Real) Bool)
(define-fun P2.final () Bool true)
; idle ; %00fc%00250041%000a(check-sat), not idle ; %00fc%00250041%000a(check-sat), $times-in-order
(define-fun inv0 ((v0 Real)) Bool (and P0 P1 (P2 v0)))
;@ predicate +busy
(declare-fun P3 (Real) Bool)
(define-fun P3.final () Bool true)
;@ predicate -busy
(declare-fun P4 (Real) Bool)
(define-fun P4.final () Bool false)
; busy, not busy, $times-in-order
(define-fun inv1 ((v0 Real) (v1 Real) (v2 Real)) Bool (and (P3 v1) (P4 v2) (P2 v0) (<= v1 v0) (<= v2 v1) (<= v1 v2)))
;@ predicate +still busy
(declare-fun P5 (Real) Bool)
(define-fun P5.final () Bool true)
;@ predicate -still busy
(declare-fun P6 (Real) Bool)
(define-fun P6.final () Bool false)
; still busy, not still busy, $times-in-order
(define-fun inv2 ((v0 Real) (v1 Real) (v2 Real)) Bool (and (P5 v1) (P6 v2) (P2 v0) (<= v1 v0) (<= v2 v1) (<= v1 v2)))
;@ initial
(push 1) (assert (and (P2 0.0) P0 P1))
(assert (not (inv0 0.0)))
(check-sat) (pop 1)
(define-fun R0 ((x0 Real)) Bool (P3 x0)) ; P0 on ask
(define-fun R1 ((x0 Real)) Bool (P4 x0)) ; P1 on ask
(define-fun R2 ((y0 Real) (x0 Real)) Bool (and (<= y0 x0) (P2 x0))) ; P2 on ask
;@ clause 0
(push 1) (declare-const v0 Real)
(assert true)
(push 1) (assert (and P0.final P1.final P2.final)) (check-sat) (pop 1) ; does not accept
;@ step ask [Real]
(push 1) (declare-const x0 Real) (assert (and (R0 x0) (R1 x0) (R2 v0 x0)))
(assert (not (inv1 x0 x0 x0)))
(check-sat) (pop 1)
(pop 1)
(define-fun R3 ((y0 Real) (x0 Real)) Bool (and (<= x0 (+ y0 1.0)) (P5 y0))) ; P3 on ask
(define-fun R4 ((y0 Real) (x0 Real)) Bool (or (< (+ y0 1.0) x0) (P6 y0))) ; P4 on ask
;@ clause 1
(push 1) (declare-const v0 Real) (declare-const v1 Real) (declare-const v2 Real)
(assert (and (<= v1 v0) (<= v2 v1) (<= v1 v2)))
(push 1) (assert (and P3.final P4.final P2.final)) (check-sat) (pop 1) ; does not accept
;@ step ask [Real]
(push 1) (declare-const x0 Real) (assert (and (R3 v1 x0) (R4 v2 x0) (R2 v0 x0)))
(assert (not (inv2 x0 v1 v2)))
(check-sat) (pop 1)
(pop 1)
(define-fun R5 ((y0 Real) (x0 Real)) Bool (and (<= x0 (+ y0 1.0)) P0)) ; P5 on re|ply%000a(assert false)
(define-fun R6 ((y0 Real) (x0 Real)) Bool (or (< (+ y0 1.0) x0) P1)) ; P6 on re|ply%000a(assert false)
;@ clause 2
(push 1) (declare-const v0 Real) (declare-const v1 Real) (declare-const v2 Real)
(assert (and (<= v1 v0) (<= v2 v1) (<= v1 v2)))
(push 1) (assert (and P5.final P6.final P2.final)) (check-sat) (pop 1) ; does not accept
;@ step re|ply%000a(assert false) [Real]
(push 1) (declare-const x0 Real) (assert (and (R5 v1 x0) (R6 v2 x0) (R2 v0 x0)))
(assert (not (inv0 x0)))
(check-sat) (pop 1)
(pop 1)
(pop 1)
;@ end

;@ section left is in right
;@ claim a claim%000aof two lines
(push 1)
; Lemma: k is not below itself
(push 1)
(declare-const u0_k Int)
(assert (and (< u0_k 0) (< 0 u0_k)))
(check-sat)
(pop 1)
;@ predicate +idle ; %00fc%00250041%000a(check-sat)
(declare-fun P0 () Bool)
(define-fun P0.final () Bool true)
;@ predicate -idle ; %00fc%00250041%000a(check-sat)
(declare-fun P1 () Bool)
(define-fun P1.final () Bool false)
;@ predicate +$times-in-order
(declare-fun P2 (Real) Bool)
(define-fun P2.final () Bool true)
; idle ; %00fc%00250041%000a(check-sat), not idle ; %00fc%00250041%000a(check-sat), $times-in-order
(define-fun inv0 ((v0 Real)) Bool (and P0 P1 (P2 v0)))
;@ predicate +busy
(declare-fun P3 (Real) Bool)
(define-fun P3.final () Bool true)
;@ predicate -busy
(declare-fun P4 (Real) Bool)
(define-fun P4.final () Bool false)
; busy, not busy, $times-in-order
(define-fun inv1 ((v0 Real) (v1 Real) (v2 Real)) Bool (and (P3 v1) (P4 v2) (P2 v0) (<= v1 v0) (<= v2 v1) (<= v1 v2)))
;@ predicate +still busy
(declare-fun P5 (Real) Bool)
(define-fun P5.final () Bool true)
;@ predicate -still busy
(declare-fun P6 (Real) Bool)
(define-fun P6.final () Bool false)
; still busy, not still busy, $times-in-order
(define-fun inv2 ((v0 Real) (v1 Real) (v2 Real)) Bool (and (P5 v1) (P6 v2) (P2 v0) (<= v1 v0) (<= v2 v1) (<= v1 v2)))
;@ initial
(push 1) (assert (and (P2 0.0) P0 P1))
(assert (not (inv0 0.0)))
(check-sat) (pop 1)
(define-fun R0 ((x0 Real)) Bool (P3 x0)) ; P0 on ask
(define-fun R1 ((x0 Real)) Bool (P4 x0)) ; P1 on ask
(define-fun R2 ((y0 Real) (x0 Real)) Bool (and (<= y0 x0) (P2 x0))) ; P2 on ask
;@ clause 0
(push 1) (declare-const v0 Real)
(assert true)
(push 1) (assert (and P0.final P1.final P2.final)) (check-sat) (pop 1) ; does not accept
;@ step ask [Real]
(push 1) (declare-const x0 Real) (assert (and (R0 x0) (R1 x0) (R2 v0 x0)))
(assert (not (inv1 x0 x0 x0)))
(check-sat) (pop 1)
(pop 1)
(define-fun R3 ((y0 Real) (x0 Real)) Bool (and (<= x0 (+ y0 3.0)) (P5 y0))) ; P3 on ask
(define-fun R4 ((y0 Real) (x0 Real)) Bool (or (< (+ y0 5.0) x0) (P6 y0))) ; P4 on ask
;@ clause 1
(push 1) (declare-const v0 Real) (declare-const v1 Real) (declare-const v2 Real)
(assert (and (<= v1 v0) (<= v2 v1) (<= v1 v2)))
(push 1) (assert (and P3.final P4.final P2.final)) (check-sat) (pop 1) ; does not accept
;@ step ask [Real]
(push 1) (declare-const x0 Real) (assert (and (R3 v1 x0) (R4 v2 x0) (R2 v0 x0)))
(assert (not (inv2 x0 v1 v2)))
(check-sat) (pop 1)
(pop 1)
(define-fun R5 ((y0 Real) (x0 Real)) Bool (and (<= x0 (+ y0 3.0)) P0)) ; P5 on re|ply%000a(assert false)
(define-fun R6 ((y0 Real) (x0 Real)) Bool (or (< (+ y0 5.0) x0) P1)) ; P6 on re|ply%000a(assert false)
;@ clause 2
(push 1) (declare-const v0 Real) (declare-const v1 Real) (declare-const v2 Real)
(assert (and (<= v1 v0) (<= v2 v1) (<= v1 v2)))
(push 1) (assert (and P5.final P6.final P2.final)) (check-sat) (pop 1) ; does not accept
;@ step re|ply%000a(assert false) [Real]
(push 1) (declare-const x0 Real) (assert (and (R5 v1 x0) (R6 v2 x0) (R2 v0 x0)))
(assert (not (inv0 x0)))
(check-sat) (pop 1)
(pop 1)
(pop 1)
;@ end
