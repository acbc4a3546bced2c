package com.acme.approvals;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.net.InetSocketAddress;
import java.util.Properties;

/** Sends mail by SMTP. */
record Mailer(InetSocketAddress server) {
  void send(Employee to, String subject, String text) {
    Properties smtp = new Properties();
    smtp.setProperty("mail.smtp.host", server.getHostString());
    smtp.setProperty("mail.smtp.port", String.valueOf(server.getPort()));
    smtp.setProperty("mail.smtp.localhost", "localhost");
    smtp.setProperty("mail.from", "purchasing@acme.test");
    try {
      MimeMessage message = new MimeMessage(Session.getInstance(smtp));
      message.setFrom("Acme Purchasing <purchasing@acme.test>");
      message.setRecipients(Message.RecipientType.TO, to.email());
      message.setSubject(subject, "UTF-8");
      message.setText("Dear " + to.name() + ",\n\n" + text + "\n\nAcme Purchasing", "UTF-8");
      Transport.send(message);
    } catch (MessagingException e) {
      throw new IllegalStateException("Cannot write to " + to.email(), e);
    }
  }
}
