; The arithmetic that hp98770_vectors.sv relies on. A solver that works bit by bit is slow to
; multiply, so this is proved of all integers instead. Each answer must be `unsat`.
(declare-const i Int)
(declare-const j Int)
(declare-const m Int)
(declare-const n Int)
(define-fun error ((i Int) (j Int)) Int (- (* j n) (* i m)))

; The running sum is the error: it starts at 0, and a step takes m, and adds n if it goes aside.
(push)
(assert (not (and (= (error 0 0) 0)
                  (= (error (+ i 1) j) (- (error i j) m))
                  (= (error (+ i 1) (+ j 1)) (- (+ (error i j) n) m)))))
(check-sat)
(pop)

; A last dot that is within half a dot of the line is the end point.
(assert (and (> n 0) (<= (- n) (* 2 (error n j)) n)))
(assert (not (= j m)))
(check-sat)
