10 REM STATUS - every partition, from the 29 bytes that $PSTAT gives for each
20 DIM P$29,O$(16)29,S$26,H$4,K$1
30 PRINT HEX(03 06 020402000F);AT(1,2);HEX(0E);"Partitions";HEX(0F);
40 PRINT AT(3,2);"No  Bank     KB  Terminal  Program   Global    State";AT(4,1);BOX(0,77);
50 PRINT AT(22,2);"Do something on another terminal, and watch. Any key goes back to the menu.";
60 %##    ##  ##.##        ##  ########  ########  ##########################
100 REM %Redraw each row that has changed. X77 says that there are no more
110 FOR P=1 TO 16
120 P$=$PSTAT(P): ERROR P=16: GOTO 150
130 IF P$=O$(P) THEN 150
140 O$(P)=P$: GOSUB 200
150 NEXT P
160 KEYIN K$,170,170: $BREAK 10: GOTO 100
170 LOAD RUN T"START"
200 REM %The row for partition P
210 UNPACK(##.##) STR(P$,12,2) TO K: UNPACK(##) STR(P$,15,1) TO T: W=VAL(STR(P$,29))
220 S$="running": IF STR(P$,16,1)="D" THEN S$="in the background"
230 HEXUNPACK STR(P$,29,1) TO H$: IF W>0 THEN S$="waiting for device "&STR(H$,1,2)
240 IF W=1 THEN S$="waiting for a key": IF W=5 THEN S$="printing"
250 IF STR(P$,16,1)="W" THEN S$="waiting for a terminal"
260 IF P=#PART THEN S$="showing you this"
270 PRINT AT(4+P,2);: PRINTUSING 60,P,VAL(STR(P$,11)),K,T,STR(P$,1,8),STR(P$,17,8),S$;: RETURN
