10 REM EXCHANGE - the global partition behind TALK
20 DIM @L$(15)74,@N,@Q,@P,S$74,N$10,N,F,C
30 $PSTAT="EXCHANGE": @P=#PART: SELECT ON ALERT GOSUB 200
40 GOSUB '100("Exchange: Say something. Type a number, and I will factorise it.")
50 DEFFN @PART "EXCHANGE"
55 IF #TERM>0 THEN $RELEASE PART
60 REM Asleep, it costs nothing. An $ALERT wakes it
70 $BREAK !: GOTO 70
100 DEFFN '100(S$)
110 REM Callers run this. A statement is never split, so no line is lost
120 @L$()=STR(@L$(),75)&S$: @N=@N+1: RETURN
200 REM %Factorise @Q
210 N=@Q: @Q=0: IF N=0 THEN RETURN
220 S$="Exchange:": F=N: GOSUB 300: S$=S$&" =": F=2: C=0
230 IF F*F>N THEN 260: IF MOD(N,F)=0 THEN 250
240 F=F+1+MOD(F,2): GOTO 230
250 GOSUB 300: S$=S$&" x": N=N/F: C=1: GOTO 230
260 F=N: IF C=1 THEN GOSUB 300: ELSE STR(S$,LEN(S$))="is prime"
270 GOSUB '100(S$): RETURN
300 REM %Add F to the line
310 CONVERT F TO N$,(##########): S$=S$&" "&STR(N$,POS(N$<>"0")): RETURN
