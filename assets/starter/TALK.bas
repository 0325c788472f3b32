10 REM TALK - a party line. Its text is kept in the global partition that runs EXCHANGE
20 DIM S$74,T$60,W$12,K$1
30 PRINT HEX(03 020402000F);AT(1,2);HEX(0E);"Party line";HEX(0F);
40 SELECT @PART "EXCHANGE": ERROR GOTO 500
50 PRINT AT(1,29);"Run this on another terminal too. Esc leaves it.";AT(3,1);BOX(15,77);AT(19,1);BOX(1,77);
60 W$="Terminal 00:": CONVERT #TERM TO STR(W$,10,2),(##): IF #TERM<10 THEN STR(W$,10)=STR(W$,11)
70 S$=W$&" (joins)": GOSUB '100(S$): N=-1: L=0
100 REM %Watch the shared text and the keyboard
110 IF N<>@N THEN GOSUB 400
120 KEYIN K$,200,300: $BREAK 5: GOTO 110
200 REM %An ordinary key
210 IF K$=HEX(0D) THEN 250: IF K$=HEX(08) AND L>0 THEN 240
220 IF K$<" " OR K$>HEX(7F) OR L=60 THEN 110
230 L=L+1: STR(T$,L,1)=K$: PRINT K$;: GOTO 110
240 STR(T$,L,1)=" ": L=L-1: PRINT AT(19,3+L,1);: GOTO 110
250 IF T$=" " THEN 110: S$=W$&" "&T$: GOSUB '100(S$)
260 CONVERT T$ TO Q: ERROR Q=0
270 IF Q<2 OR Q>=1E10 OR Q<>INT(Q) THEN 280: @Q=Q: $ALERT @P
280 T$=" ": L=0: PRINT AT(19,3,60);: GOTO 110
300 REM %A function key. Esc is key 0
310 IF K$<>HEX(00) THEN 110
320 S$=W$&" (leaves)": GOSUB '100(S$): LOAD RUN T"START"
400 REM %Show the shared text, with the newest line bright
410 N=@N: PRINT HEX(06);
420 FOR I=1 TO 15: PRINT AT(2+I,3);: IF I=15 THEN PRINT HEX(0E);
430 PRINT STR(@L$(I));HEX(0F);: NEXT I: PRINT AT(19,3+L);HEX(05);: RETURN
500 REM %There is no exchange
510 PRINT AT(4,2);"This needs a partition in the same bank that runs the program EXCHANGE."
520 PRINT AT(6,2);"In SYSGEN, add one of 4 KB with no terminal, and make EXCHANGE its bootstrap"
530 PRINT AT(7,2);"program. The starter disk must be in /310 when the machine starts."
540 PRINT AT(9,2);"Wang's own system has /310 for itself, so start it by hand. With partition 3"
550 PRINT AT(10,2);"free and this disk in /B10, leave the menu and type:";HEX(0E)
560 PRINT AT(12,6);"$RELEASE TERMINAL TO 3";AT(13,6);"LOAD RUN T/B10,";HEX(22);"EXCHANGE";HEX(220F)
570 PRINT AT(15,2);"Press a key for the menu.";: KEYIN K$: LOAD RUN T"START"
