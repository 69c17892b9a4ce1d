/** Common given names that are seldom surnames or words. They decide only where a file gives no other sign. */
import { wordsOf } from '../support/words.js';

const GIVEN_NAMES = new Set(
  wordsOf(`aaron abdul abby ada adam aditya adrian agnes agnieszka ahmad aisha akira alan alberto alejandro alessandro alex
  alexandra alice alicia aline amanda amelia amina amir amit amy ana anders andre andrea andreas andrei andrew andy angela anil
  anita anja ann anna anne antoine antonio arjun astrid ayse barbara bea beatriz becky ben beth betty bjorn bo bob brian
  bruno camila camille carl carla carlos carmen carol caroline catherine cathy charlie charlotte chiara chloe chris christine
  claire clara claudia cristina dan dana daniel daniela dave david debbie deepak diana diego dirk dmitri donna ed eduardo elena
  eli elif elisa elizabeth ella ellen emil emily emma emre eric erik erin eva eve farah fatima felipe felix femi fernando finn
  fiona francesca francesco francisco fred freya gabriel gabriela gary giovanni giulia giuseppe greg greta guillaume
  gustavo hana hanna hannah hans harry heather helen helena henrik hiro hiroshi hugo ian ida igor imran ines ingrid irene irina
  iris isabel isabella ivan jack jake jakub jan jana jane janet jason javier jean jeff jen jennifer jenny jens jess jessica jill
  jim jo joan joanna joao joe johan john jon jonas jorg jorge jose josh juan judy julia julie julien kai kamal karen karim karin
  karl kasia kate katie katja kavya ken kenji kevin kiran klaus kofi kwame lara lars laura lea leah leila lena leo liam lily
  lina linda lisa liz lola lucia lucy luca luis luisa lukas luke magda maja manuel marc marco marek margaret maria marie mario
  marta martha mary mateo matt matteo matthew maya megan mehmet mei mia michael michelle miguel mika mike mila mina
  mira mohamed mohammed monica muhammad nadia nancy natalia natalie nathan neha nick nico nicole niko nils nina noah noor nora
  olaf ole oleg olga oliver olivia omar oscar otto pablo paolo pat patricia patrick paul paula pavel pedro pete peter petra phil
  pia pierre piotr pooja priya rachel rafael rahul raj rajesh ravi rebecca ricardo richard rick rita rob robert roberto rohan
  ron rosa ruben ruth sabine sally sam samantha sami samir sandra sanjay sara sarah sean sergei sergio silvia sofia sonia sophia
  sophie stefan stephen steve sue sunil susan sven tanya tara tariq ted teresa tess theo tim tina toby tom tomas tomasz tony uma
  uwe valentina vera victor victoria vikram wei wendy xavier yara yasmin yuki yusuf zainab zara zoe`),
);

export const isGivenName = (name: string): boolean => GIVEN_NAMES.has(wordsOf(name)[0] ?? '');
