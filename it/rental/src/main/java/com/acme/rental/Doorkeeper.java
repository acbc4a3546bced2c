package com.acme.rental;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;

/** Stands in for real security: all must sign in, and only a clerk may answer a request. */
@Component
class Doorkeeper extends HttpFilter {
  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String role = request.getHeader("X-Role");
    if (role == null) {
      response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
    } else if (request.getRequestURI().endsWith("/accept") && !role.equals("clerk")) {
      response.setStatus(HttpServletResponse.SC_FORBIDDEN);
    } else {
      chain.doFilter(request, response);
    }
  }
}
