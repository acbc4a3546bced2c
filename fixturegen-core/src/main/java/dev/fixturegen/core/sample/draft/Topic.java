package dev.fixturegen.core.sample.draft;

import dev.fixturegen.rows.internal.name.Names;
import java.util.regex.Pattern;

/** What the name of a table or a column says it is about. */
enum Topic {
  /** Long stems count inside a word too, since names such as {@code bloodtype} have no joints. */
  SENSITIVE(
      "\\w*(health|medical|medicat|medicine|diagnos[ei]s|diagnosed|disease|illness|symptom|allerg|disabilit|handicap|impairment|pregnan"
          + "|blood|vaccin|therap|psychi|psycho|diabet|cancer|smok(er|ing)|alcohol|addict|surgery|prescription|religio|ethnic|racial"
          + "|sexual|politic|criminal|convict|biometric|genetic|nationalit|citizenship|marital|veteran|immigra|asylum|indigenous)\\w*"
          + "|(hiv|icd)\\w*|aids|bmi|dna|mental|drugs?|sick\\w*|injur\\w*|treatments?|dos(e|age)|(is|has) disabled|faith|creed|church|beliefs?|confession"
          + "|races?|castes?|tribes?|skin|sex|genders?|lgbt\\w*|(trade|labou?r) union|union member\\w*|offen[cs]es?|fingerprints?|diet\\w*"),
  /** Sensitive in a table of people, and harmless in one of parcels. */
  BODILY("weight|height|conditions?|disabled|denomination|orientation|origin|pulse|temperature"),
  PEOPLE(
      "(customer|client|person|user|employee|patient|member|contact|author|holder|student|applicant|resident|citizen|guest)s?|people|staff"),
  COMPANIES("compan(y|ies)|(merchant|supplier|vendor|shop|organi[sz]ation|employer|firm)s?"),
  /** The last word in the name of a list that is about nobody. */
  LIST(
      "(type|kind|genre|countr|state|province|region|continent|cit|categor|currenc|language|locale|role|unit|colou?r|size|method|reason"
          + "|level|tier|priorit|severit|grade|rating|format|channel|mode|stage|phase|tag|topic|brand|department|industr|sector"
          + "|zone|timezone|territor|product|plan|tariff|rate|permission|privilege|season|material|style|lookup|enum|class|status)(s|es|y|ies)?( codes?)?$"),
  EMAIL("e ?mail|mail"),
  PHONE("(tele|mobile)?phone\\d*|mobile|fax|msisdn|tel|gsm"),
  FIRST_NAME("(first|given|middle|fore|f) ?name"),
  LAST_NAME("(last|family|maiden|sur|l) ?name"),
  FULL_NAME(
      "^((full|contact|display|holder|owner|payer|payee|customer|client|person|employee) ?name|cardholder|beneficiary)$"),
  COMPANY("(company|organi[sz]ation|employer|firm|merchant|supplier|vendor)( ?name)?$"),
  ADDRESS("(?<!(ip|mac|web|wallet|remote|host) )(address|addr|street)( ?line)?( ?\\d)?$"),
  CITY("(city|town)( name)?$"),
  POSTCODE("zip( ?code)?|post(al)? ?code"),
  IBAN("iban"),
  CARD_NUMBER("pan|(card|cc) ?(no|nr|num|number)|credit ?card$"),
  PERSONAL_NUMBER(
      "ssn|pan|iban|pin|cvv|cvc|passport|salary|income|wage|bonus|pension|credit score|zip|postal|postcode"
          + "|(card|account|acct|id|licen[cs]e|security|insurance) ?(no|nr|num|number)|(personal|national|tax) ?(id|code|number)"),
  PLACE_ON_EARTH("lat|latitude|lon|lng|longitude"),
  PERSONAL_DATE("birth|birthday|birthdate|dob|born|death|died|hired?"),
  PROSE("(note|comment|message|remark|detail)s?|description|memo|body|text"),
  CATEGORY("(status|state|type|kind|currency|country|language|locale|unit)( code)?$");

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
  private final Pattern words;

  Topic(String alternatives) {
    this.words = Pattern.compile("\\b(?:" + alternatives + ")\\b");
  }

  boolean isIn(String name) {
    return words.matcher(Names.spoken(name)).find();
  }
}
