10 REM REVERSI - you play the solid discs, and the computer the rings
20 REM B() is the board with a border, 10 squares to a row. 1 is you, -1 the computer
30 DIM B(100),W(100),G(100),D(8),U$(3)4,L$(3)4,K$1,M$60,C$16
40 MAT READ D: MAT READ U$,L$: C$="ABCDEFGH12345678"
50 FOR R=1 TO 4: FOR C=1 TO 4: READ W
60 W(10*R+C+1),W(10*R+10-C),W(91-10*R+C),W(100-10*R-C)=W: NEXT C,R
100 REM %A new game
110 MAT B=ZER: B(45),B(56)=-1: B(46),B(55)=1: A=35: N1,N2=2
120 PRINT HEX(03 06 0202020F);AT(1,5);HEX(020402000E);"R E V E R S I";HEX(0F);
130 FOR I=1 TO 8: PRINT AT(3,5*I+2);STR(C$,I,1);AT(2*I+2,2);I;: NEXT I
140 FOR I=1 TO 7 STEP 2: PRINT AT(4,5*I);BOX(16,5);AT(2*I+2,5);BOX(2,40);: NEXT I
150 PRINT AT(4,5);BOX(16,40);AT(4,51);HEX(0E);U$(3);AT(5,51);L$(3);HEX(0F);
160 PRINT AT(7,51);U$(1);AT(8,51);L$(1);
170 PRINT AT(11,52);"Trap a row of rings";AT(12,52);"between two discs of yours";AT(13,52);"and they turn over.";
180 PRINT AT(15,52);"Arrows  move";AT(16,52);"RETURN  play a marked square";AT(17,52);"H       hint";AT(18,52);"Q       back to the menu";
190 GOSUB '2(45): GOSUB '2(46): GOSUB '2(55): GOSUB '2(56): M$="Your move.": P0=0
200 REM %Your turn. P0 counts passes in a row
210 GOSUB 900: GOSUB '3(1): IF M>0 THEN 230
220 P0=P0+1: IF P0=2 THEN 500: GOSUB '4("You have no move. Press a key."): KEYIN K$: GOTO 400
225 REM Mark the moves, and put the cursor on the nearest
230 P0=0: H=M: A0=A: D0=999: FOR J=12 TO 89: IF G(J)=0 THEN 235: GOSUB '2(J)
232 D=ABS(INT(J/10)-INT(A0/10))+ABS(MOD(J,10)-MOD(A0,10)): IF D>=D0 THEN 235: D0=D: A=J
235 NEXT J: GOSUB '4(M$)
240 X=A: GOSUB '2(A): KEYIN K$,,300: $TRAN(K$,"HhQq")R
250 IF K$="Q" THEN LOAD RUN T"START"
260 IF K$="H" THEN A=H: IF K$="H" THEN 330
270 IF K$<>HEX(0D) AND K$<>" " THEN 240: IF G(A)>0 THEN 340
280 GOSUB '4("That square traps nothing. Choose one with a dot."): GOTO 240
300 R=INT(A/10): C=MOD(A,10)-1
310 IF K$=HEX(05) THEN R=R+1: IF K$=HEX(06) THEN R=R-1: IF K$=HEX(0C) THEN C=C+1: IF K$=HEX(0D) THEN C=C-1
320 A=10*(MOD(R-1,8)+1)+MOD(C-1,8)+2
330 J=X: X=0: GOSUB '2(J): GOTO 240
340 X=0: FOR J=12 TO 89: IF G(J)=0 THEN 350: G(J)=0: GOSUB '2(J)
350 NEXT J: GOSUB '5(1,A): GOSUB 900
400 REM %The computer's turn
410 GOSUB '4("Thinking..."): GOSUB '3(-1): MAT G=ZER
420 IF M>0 THEN 440: P0=P0+1: IF P0=2 THEN 500
430 M$="I have no move. Yours again.": GOTO 200
440 P0=0: GOSUB '5(-1,M)
450 M$="I played "&STR(C$,MOD(M,10)-1,1)&STR(C$,INT(M/10)+8,1)&". Your move.": GOTO 200
500 REM %Neither side can move
510 M$="A draw.": IF N1>N2 THEN M$="You win!": IF N1<N2 THEN M$="I win."
520 M$=M$&" RETURN for another game, or Q for the menu.": GOSUB '4(M$)
530 KEYIN K$,,530: IF K$="Q" OR K$="q" THEN LOAD RUN T"START"
540 IF K$=HEX(0D) THEN 100: GOTO 530
600 REM %F is how many discs side P turns from square S in direction D
610 F=0: T=S+D
620 IF B(T)<>-P THEN 630: F=F+1: T=T+D: GOTO 620
630 IF B(T)<>P THEN F=0: RETURN
650 DEFFN '2(Q)
660 REM Draw square Q, in reverse if it is X
670 R=2*INT(Q/10)+2: C=5*MOD(Q,10)-4: V=B(Q)+2
680 IF V=3 THEN PRINT HEX(020402000E);: IF Q=X THEN PRINT HEX(020400020E);
690 PRINT AT(R,C);STR(U$(V));AT(R+1,C);STR(L$(V));
700 IF G(Q)>0 THEN PRINT AT(R,C+1);HEX(E0D0);
710 PRINT HEX(0F);: RETURN
720 DEFFN '3(P)
730 REM G() gets what each square would turn for side P, and M the best square or 0
740 MAT G=ZER: M=0: E0=-999: IF N1+N2=64 THEN RETURN
750 FOR S=12 TO 89: IF W(S)=0 OR B(S)<>0 THEN 800
760 FOR I=1 TO 8: D=D(I): IF B(S+D)<>-P THEN 770: GOSUB 600: G(S)=G(S)+F
770 NEXT I: IF G(S)=0 THEN 800
780 REM Few discs and good squares early on, and many discs at the end
790 E=W(S)+G(S)*(N1+N2-40)/10+RND(1): IF E<=E0 THEN 800: E0=E: M=S
800 NEXT S: RETURN
810 DEFFN '4(M$)
820 PRINT AT(22,5);HEX(020402000E);STR(M$);HEX(0F);: RETURN
830 DEFFN '5(P,S)
840 REM Side P plays square S
850 B(S)=P: GOSUB '2(S): Z=0
860 FOR I=1 TO 8: D=D(I): GOSUB 600: IF F=0 THEN 880
870 FOR J=1 TO F: B(S+J*D)=P: GOSUB '2(S+J*D): NEXT J: Z=Z+F
880 NEXT I: N1=N1+P*Z: N2=N2-P*Z: IF P=1 THEN N1=N1+1: ELSE N2=N2+1
890 RETURN
900 REM %Show the score
910 PRINT AT(4,57);"You";AT(5,56);N1;" ";AT(7,57);"Computer";AT(8,56);N2;" ";: RETURN
1000 REM %The directions, the halves of a ring, a blank and a disc, and a quarter of the squares' worth
1010 DATA -11,-10,-9,-1,1,9,10,11
1020 DATA HEX(E0CCCCD0)," ",HEX(E0FCFCD0),HEX(C2CCCCC1)," ",HEX(C2CFCFC1)
1030 DATA 50,-8,8,6,-8,-20,-2,-2,8,-2,3,1,6,-2,1,1
