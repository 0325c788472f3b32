10 REM SNAKE - a game that polls the keyboard. It is made for period speed
20 REM F$() is the field, 40 squares to a row. Q$() is a ring of the snake's squares
30 DIM F$(880)1,Q$(800)2,K$1
100 REM %A new game. H and T are the head and tail in the ring
110 F$()=ALL("#"): FOR I=1 TO 20: STR(F$(),40*I+2,38)=" ": NEXT I
120 PRINT HEX(03 06 0202020F 020402000F);AT(2,1);BOX(20,77);
130 PRINT AT(0,2);HEX(0E);"S N A K E";HEX(0F);AT(23,2);"Arrows or W A S D steer.   Q goes back to the menu.";
140 H=0: T=1: D=1: S=0: G=0: FOR P=408 TO 411: GOSUB 500: NEXT P: P=411
150 GOSUB 600: PRINT AT(23,58);HEX(0E);"Press a key to start";HEX(0F);
160 $IF ON /001,170: $BREAK: GOTO 160
170 PRINT AT(23,58,20);
200 REM %One step. A second key waits for the next, so that quick turns work
210 KEYIN K$,230,220: GOTO 270
220 $TRAN(K$,HEX(5706 5305 410D 440C))R
230 $TRAN(K$,"WwSsAaDdQq")R: IF K$="Q" THEN LOAD RUN T"START"
240 N=0: IF K$="W" THEN N=-40: IF K$="S" THEN N=40: IF K$="A" THEN N=-1: IF K$="D" THEN N=1
250 IF N=0 OR ABS(N)=ABS(D) THEN 210
260 D=N
270 P=P+D: IF F$(P)="#" THEN 400: K$=F$(P): GOSUB 500
280 IF K$<>"*" THEN 290: S=S+1: G=G+3: IF S=240 THEN 400: GOSUB 600
290 IF G=0 THEN 300: G=G-1: GOTO 310
300 Q=VAL(Q$(T),2): T=MOD(T,800)+1: F$(Q)=" ": GOSUB 700: PRINT "  ";
310 FOR I=1 TO MAX(200,600-12*S): NEXT I: GOTO 200
400 REM %Game over
410 B=MAX(B,S): PRINT HEX(07);AT(11,22);HEX(020400020E);"  Game over. RETURN plays again.  ";HEX(0F);
420 KEYIN K$,,420: IF K$="Q" OR K$="q" THEN LOAD RUN T"START"
430 IF K$=HEX(0D) THEN 100: GOTO 420
500 REM %The head goes to square P
510 IF H=0 THEN 520: Q=VAL(Q$(H),2): GOSUB 700: PRINT HEX(FFFF);
520 H=MOD(H,800)+1: Q$(H)=BIN(P,2): F$(P)="#": Q=P: GOSUB 700
530 PRINT HEX(020402000E FFFF 0F);: RETURN
600 REM %New food, and the score
610 Q=INT(RND(1)*880)+1: IF F$(Q)<>" " THEN 610
620 F$(Q)="*": GOSUB 700: PRINT HEX(020404000E EEDD 0F);AT(0,56);
630 PRINTUSING "Score ###    Best ###",S,MAX(B,S);: RETURN
700 REM %Put the cursor on square Q
710 PRINT AT(INT(Q/40)+1,2*MOD(Q,40)-2);: RETURN
