/* Aufgabe 9: Kontoverwaltung mit Menü und doppelt verketteter Liste */
#include<stdio.h>
#include<stdlib.h>
#include<string.h>
#define TRUE 1
#define FALSE 0

struct konto{
   int nummer;
   char zweck[12];
   long cent;
   struct konto *prev,*next;
};
struct konto anker={0,"",0,&anker,&anker};

struct konto *suche(int);
void anlegen(),buchen(),loeschen(),liste();

int main(){
   int weiter=TRUE;
   char wahl;
   while(weiter==TRUE){
      printf("Wahl? ");
      fflush(stdout);
      if(scanf(" %c",&wahl)==EOF) break;
      switch(wahl){
         case 'n': case 'N':
            anlegen();
            break;
         case 'b':
            buchen();
            break;
         case 'l':
            liste();
            break;
         case 'x':
            loeschen();
            break;
         case 'q':
            weiter=FALSE;
            break;
         default:
            printf("Ungültige Eingabe '%c'\n",wahl);
            while(getchar()!='\n');
      }
   }
   while(anker.next!=&anker){
      struct konto *k=anker.next;
      anker.next=k->next;
      free(k);
   }
   printf("Tschüß\n");
   return 0;
}

struct konto *suche(int nummer){
   struct konto *k;
   for(k=anker.next;k!=&anker;k=k->next)
      if(k->nummer==nummer) return k;
   printf("Konto %d gibt es nicht\n",nummer);
   return NULL;
}

void anlegen(){
   static int naechste=100;
   struct konto *k=(struct konto*)malloc(sizeof(struct konto));
   struct konto *vor=anker.next;
   scanf("%11s",k->zweck);
   k->nummer=naechste++;
   k->cent=0;
   while(vor!=&anker&&strcmp(vor->zweck,k->zweck)<0) vor=vor->next;
   k->next=vor;
   k->prev=vor->prev;
   vor->prev=vor->prev->next=k;
   printf("Konto %d\n",k->nummer);
}

void buchen(){
   int nummer,euro,cent;
   struct konto *k;
   scanf("%d %d,%2d",&nummer,&euro,&cent);
   if((k=suche(nummer))==NULL) return;
   k->cent+=euro*100L+(euro<0?-cent:cent);
   if(k->cent<0) printf("Überzogen!\n");
   else printf("Gebucht\n");
}

void loeschen(){
   int nummer;
   scanf("%i",&nummer);
   struct konto *k=suche(nummer);
   if(!k) return;
   (*k).prev->next=k->next;
   (*k).next->prev=k->prev;
   free(k);
}

void liste(){
   for(struct konto *k=anker.prev;k!=&anker;k=k->prev)
      printf("\n%d\t%-12s%+6ld,%02ld",k->nummer,k->zweck,k->cent/100,labs(k->cent%100));
   printf("\n");
}
// stdin: n Miete N Urlaub n Essen
// stdin: b 100 450,50 b 102 -12,05 b 7 1,00
// stdin: ? was
// stdin: l x 101 l q
